import { readFileSync } from 'node:fs'
import { binaryOp, makeString, stringLength } from '@gotc/constant'
import * as exportdata from '@gotc/exportdata'
import {
  ArrayType,
  anyType,
  basicTypes as basic,
  Chan,
  Const,
  errorType,
  Func,
  Interface,
  MapType,
  Package,
  Pointer,
  Signature,
  Slice,
  Struct,
  Var,
} from '@gotc/types'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { makeDependency, makeSample } from './sample'
import { declareAlias, declareNamed, declareVar, describe, fileNamed, importerOf, roundTrip } from './support'

const { decodePackage, encodePackage, fingerprintInput } = exportdata
const dependency = makeDependency()
const sample = makeSample(dependency)

test('the exported names', () => {
  expect(Object.keys(exportdata).sort()).toMatchSnapshot()
})

test('every kind of declaration comes back, and encodes to the same bytes', () => {
  const decoded = roundTrip(sample, dependency)
  expect(describe(decoded)).toEqual(describe(sample))
  expect(encodePackage(decoded)).toEqual(encodePackage(sample))
})

// The fixture is never regenerated: later releases must go on reading it.
test('version 1 can be read', () => {
  const bytes = readFileSync(new URL('fixtures/version-1.gotc', import.meta.url))
  expect(describe(decodePackage(bytes, { importer: importerOf(dependency) }))).toMatchSnapshot()
})

test('identities hold', () => {
  const { scope } = roundTrip(sample, dependency)
  const list = scope.lookup('List').type
  const [next, value, thing] = list.underlying.fields
  expect(next.type.element.origin).toBe(list)
  expect(value.type).toBe(list.typeParams[0])
  expect(thing.type).toBe(dependency.scope.lookup('Thing').type)
  expect(scope.lookup('Local').type).not.toBe(list)
  const [self] = scope.lookup('Sort').type.typeParams
  const less = self.constraint.explicitMethods[0].signature
  expect(less.params[0].type).toBe(self)
  expect(less.receiver.type).toBe(self.constraint)
})

test('a dependency is imported only when one of its types is needed', () => {
  const importer = { import: vi.fn(() => dependency) }
  const list = decodePackage(encodePackage(sample), { importer }).scope.lookup('List').type
  expect(importer.import).not.toHaveBeenCalled()
  expect(list.underlying.kind).toBe('Struct')
  expect(importer.import).toHaveBeenCalledExactlyOnceWith(dependency.path)
})

test('`include` keeps the chosen objects and the types they reach', () => {
  const bytes = encodePackage(sample, { include: ({ name }) => name === 'Words' })
  expect(decodePackage(bytes).scope.names).toEqual(['Set', 'Words'])
})

test('`renameFile` changes the file of a position', () => {
  const bytes = encodePackage(sample, { renameFile: (name) => `src/${name}` })
  expect(decodePackage(bytes).scope.lookup('List').position).toEqual({ file: 'src/a.go', line: 1, column: 2 })
})

test('the fingerprint ignores positions and nothing else', () => {
  const moved = makeSample(dependency, 500)
  expect(encodePackage(moved)).not.toEqual(encodePackage(sample))
  expect(fingerprintInput(encodePackage(moved))).toEqual(fingerprintInput(encodePackage(sample)))
  moved.scope.lookup('C3').type = basic.byte
  expect(fingerprintInput(encodePackage(moved))).not.toEqual(fingerprintInput(encodePackage(sample)))
})

test('forty levels of doubling stay shared', () => {
  const pkg = new Package('p', 'p')
  let type = basic.int
  for (let level = 0; level < 40; level++)
    type = new Struct(['a', 'b'].map((name) => new Var(name, type, 'field', pkg)))
  declareVar(pkg, 'V', type)
  expect(encodePackage(pkg).length).toBeLessThan(1000)
  const [first, second] = roundTrip(pkg).scope.lookup('V').type.fields
  expect(first.type === second.type).toBe(true)
})

test('string constants share their bytes', () => {
  const pkg = new Package('p', 'p')
  let value = makeString('x')
  for (let level = 1; level <= 30; level++) {
    value = binaryOp(value, '+', value)
    pkg.scope.insert(new Const(`C${level}`, basic.string, value, pkg))
  }
  expect(encodePackage(pkg).length).toBeLessThan(2000)
  expect(stringLength(roundTrip(pkg).scope.lookup('C30').value)).toBe(2 ** 30)
})

test.each([
  ['defined types', (pkg, name, type) => declareNamed(pkg, name, type), (type) => type.rhs],
  ['aliases', (pkg, name, type) => declareAlias(pkg, name, type), (type) => type.rhs],
  ['pointers', (_pkg, _name, type) => new Pointer(type), (type) => type.element],
])('a chain of 50,000 %s does not overflow the stack', (_, link, follow) => {
  const pkg = new Package('p', 'p')
  let type = basic.int
  for (let index = 0; index < 50_000; index++) type = link(pkg, `T${index}`, type)
  declareVar(pkg, 'A', type)
  let length = 0
  for (type = roundTrip(pkg).scope.lookup('A').type; type !== basic.int; type = follow(type)) length++
  expect(length).toBe(50_000)
})

test('an alias that contains itself is cut with the invalid type', () => {
  const pkg = new Package('p', 'p')
  const alias = declareAlias(pkg, 'A', null)
  alias.rhs = new Slice(alias)
  expect(String(roundTrip(pkg).scope.lookup('A'))).toBe('type p.A = []invalid type')
})

/** Each step makes a type from earlier ones, so the result is a graph with sharing and, through defined types, cycles. */
function buildRandom(steps) {
  const pkg = new Package('p', 'p')
  const file = fileNamed('p.go')
  const defined = ['A', 'b', 'Ç'].map((name) => declareNamed(pkg, name, basic.int))
  const types = [...Object.values(basic), anyType, errorType, dependency.scope.lookup('Thing').type, ...defined]
  for (const [index, [choice, picks, text, number]] of steps.entries()) {
    const [first, second, ...rest] = picks.map((pick) => types.at(-1 - (pick % types.length)))
    const variables = (kind) =>
      rest.map((type, at) => new Var(text + at, type, kind, at % 2 ? dependency : pkg, file, number))
    const method = () => new Func(text, new Signature(variables('parameter'), variables('result')), pkg, file, number)
    const makers = [
      () => new Pointer(first),
      () => new Slice(first),
      () => new ArrayType(first, number - 1),
      () => new MapType(first, second),
      () => new Chan(['both', 'send', 'receive'][number % 3], first),
      () => new Struct(variables('field'), ['', text]),
      () => method().type,
      () => new Interface([method()], [first]),
      () => declareAlias(pkg, `T${index}`, first, [], file, number),
    ]
    types.push(makers[choice % makers.length]())
    declareVar(pkg, `${text}_${index}`, types.at(-1), file, number)
    if (number % 4 === 0) defined[index % 3].rhs = types.at(-1)
    if (number % 4 === 1) defined[index % 3].addMethod(method())
  }
  return pkg
}

test('random packages come back the same', () => {
  const picks = fc.array(fc.nat(40), { minLength: 2, maxLength: 4 })
  const steps = fc.array(fc.tuple(fc.nat(), picks, fc.string({ unit: 'binary' }), fc.nat()), {
    maxLength: 25,
    size: 'max',
  })
  const property = fc.property(steps, (each) => {
    const pkg = buildRandom(each)
    expect(describe(roundTrip(pkg, dependency))).toEqual(describe(pkg))
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
