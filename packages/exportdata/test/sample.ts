import * as constant from '@gotc/constant'
import {
  ArrayType,
  anyType,
  basicTypes as basic,
  Chan,
  Const,
  Context,
  comparableType,
  errorType,
  Func,
  Interface,
  instanceOf,
  MapType,
  Named,
  Package,
  Pointer,
  Signature,
  Slice,
  Struct,
  Term,
  Tuple,
  TypeName,
  TypeParam,
  Union,
  Var,
} from '@gotc/types'
import { declareAlias, declareNamed, declareVar, fileNamed } from './support'

export function makeDependency() {
  const pkg = new Package('example.com/dependency', 'dependency')
  declareNamed(pkg, 'Thing', basic.int)
  return pkg
}

/** A package with every kind of record. `shift` moves all its declarations down. */
export function makeSample(dependency, shift = 0) {
  const pkg = new Package('example.com/sample', 'sample')
  pkg.imports = [dependency]
  pkg.goVersion = 'go1.27'
  const context = new Context()
  const files = [fileNamed('a.go', shift), fileNamed('süß.go', shift)]
  let line = 0
  const at = () => [files[++line % 7 === 0 ? 1 : 0], line]
  const variable = (name, type, kind, owner = pkg) => new Var(name, type, kind, owner, ...at())
  const typeParam = (name, constraint, index = 0) =>
    new TypeParam(new TypeName(name, null, pkg, ...at()), constraint, index)

  // type List[T any] struct { next *List[T]; Value T `json:"v"`; dependency.Thing }
  const list = declareNamed(pkg, 'List', null, ...at())
  const element = typeParam('T', anyType)
  const embedded = variable('Thing', dependency.scope.lookup('Thing').type, 'field')
  embedded.embedded = true
  const next = variable('next', new Pointer(instanceOf(list, [element], context)), 'field')
  list.typeParams = [element]
  list.rhs = new Struct([next, variable('Value', element, 'field'), embedded], ['', 'json:"v"'])

  // func (l *List[E]) Map[R ~int | rune](f func(E) R, rest ...byte) List[R]
  const received = typeParam('E', anyType)
  const result = typeParam(
    'R',
    new Interface([], [new Union([new Term(true, basic.int), new Term(false, basic.rune)])], true),
  )
  const callback = new Signature([variable('', received, 'parameter')], [variable('', result, 'result')])
  const params = [variable('f', callback, 'parameter'), variable('rest', new Slice(basic.byte), 'parameter')]
  const map = new Signature(params, [variable('', instanceOf(list, [result], context), 'result')], true, [result])
  map.receiverTypeParams = [received]
  map.receiver = variable('l', new Pointer(instanceOf(list, [received], context)), 'receiver')
  list.addMethod(new Func('Map', map, pkg, ...at()))

  // type Set[K comparable] = map[K]interface{}
  const key = typeParam('K', comparableType)
  const set = declareAlias(pkg, 'Set', new MapType(key, new Interface()), [key], ...at())
  declareVar(pkg, 'Words', instanceOf(set, [basic.string], context), ...at())

  // func Sort[S interface{ less(S) bool }](S) error
  const self = typeParam('S', undefined)
  const less = new Signature([variable('', self, 'parameter')], [variable('', basic.bool, 'result')])
  self.constraint = new Interface([new Func('less', less, pkg, ...at())])
  less.receiver = variable('', self.constraint, 'receiver')
  const sort = new Signature([variable('', self, 'parameter')], [variable('', errorType, 'result')], false, [self])
  pkg.scope.insert(new Func('Sort', sort, pkg, ...at()))

  declareVar(pkg, '__proto__', new Chan('receive', new ArrayType(new Struct([]), (1n << 62n) + 1n)), ...at())
  declareVar(pkg, 'Borrowed', new Struct([variable('hidden', basic.unsafePointer, 'field', dependency)]))
  declareVar(pkg, 'Local', new Named(new TypeName('List', null, pkg, ...at()), basic.uint8))
  declareVar(pkg, 'Pair', new Tuple([variable('π', basic.float64, 'result')]))
  pkg.scope.insert(new TypeName('Broken', basic.invalid, pkg))

  const long = constant.makeString('é'.repeat(100))
  const values = [
    [basic.invalid, constant.UNKNOWN],
    [basic.untypedBool, constant.makeBool(true)],
    [basic.untypedInt, constant.makeInt(-(1n << 100n))],
    [basic.uint8, constant.makeInt(200)],
    [basic.untypedFloat, constant.floatFromLiteral('0.1')],
    [basic.untypedFloat, constant.floatFromLiteral('0x3p-20000')],
    [basic.untypedComplex, constant.imaginaryFromLiteral('2.5i')],
    [basic.string, constant.stringFromLiteral('"\\xff\\x00"')],
    [basic.untypedString, constant.binaryOp(long, '+', long)],
  ]
  for (const [index, [type, value]] of values.entries())
    pkg.scope.insert(new Const(`C${index}`, type, value, pkg, ...at()))
  return pkg
}
