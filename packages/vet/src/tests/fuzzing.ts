import { isNamed, type Pass } from '@gotc/analysis'
import { inspect } from '@gotc/inspector'
import type { CallExpr, Expr, FuncDecl, Node } from '@gotc/syntax'
import { basicTypes, isUnknown, Slice, type Type } from '@gotc/types'
import { identical } from '@gotc/typesets'

const SCALARS = [
  'string',
  'bool',
  'float32',
  'float64',
  'int',
  'int8',
  'int16',
  'int32',
  'int64',
  'uint',
  'uint8',
  'uint16',
  'uint32',
  'uint64',
] as const
const FUZZABLE: readonly Type[] = [...SCALARS.map((name) => basicTypes[name]), new Slice(basicTypes.byte)]

export function checkFuzzTest(pass: Pass, func: FuncDecl): void {
  let expected: readonly Type[] | undefined
  forEachMethodCall(pass, func, (call, method) => {
    if (method !== 'Fuzz' || call.args.length !== 1) return true
    const types = checkTarget(pass, call.args[0])
    expected ??= types
    return false
  })
  forEachMethodCall(pass, func, (call, method) => {
    if (expected && method === 'Add') checkSeed(pass, call, expected)
    return true
  })
}

/** Visits the calls of methods on a `*testing.F`, and what is within one if `visit` returns true. */
function forEachMethodCall({ info }: Pass, root: Node, visit: (call: CallExpr, method: string) => boolean): void {
  inspect(root, (node) => {
    if (node.kind !== 'CallExpr' || node.fun.kind !== 'SelectorExpr') return true
    return !isPointerTo(info.typeOf(node.fun.x), 'F') || visit(node, node.fun.sel.name)
  })
}

/** Gives the types of the values to be fuzzed, if the target's parameters are in order. */
function checkTarget(pass: Pass, target: Expr): Type[] | undefined {
  const { info, report } = pass
  const type = info.typeOf(target)
  if (!type || isUnknown(type)) return undefined
  const signature = type.underlying
  if (signature.kind !== 'Signature') {
    report(target, 'argument to Fuzz must be a function')
    return undefined
  }
  if (signature.results.length > 0) report(target, 'fuzz target must not return any value')
  if (signature.params.length === 0) {
    report(target, 'fuzz target must have 1 or more argument')
    return undefined
  }
  forEachMethodCall(pass, target, (call, method) => {
    if (method !== 'Name' && method !== 'Failed') report(call, 'fuzz target must not call any *F methods')
    return true
  })
  const types = signature.params.map((parameter) => parameter.type)
  return checkParameters(pass, target, types) ? types.slice(1) : undefined
}

function checkParameters({ report }: Pass, target: Expr, types: readonly Type[]): boolean {
  const fields = target.kind === 'FuncLit' ? target.type.params.list : []
  const places = fields.flatMap(({ names, type }) => names.map(() => type))
  let isSound = true
  for (const [index, type] of types.entries()) {
    if (index === 0 ? isPointerTo(type, 'T') : isFuzzable(type)) continue
    isSound = false
    if (index === 0) report(fields.at(0)?.type ?? target, 'the first parameter of a fuzz target must be *testing.T')
    else
      report(places.at(index) ?? target, `fuzzing arguments can only have the following types: ${FUZZABLE.join(', ')}`)
  }
  return isSound
}

/** As for `go vet`, an alias of the pointer itself does not count. */
function isPointerTo(type: Type | undefined, name: string): boolean {
  return type?.kind === 'Pointer' && isNamed(type.element, 'testing', name)
}

function isFuzzable(type: Type): boolean {
  return FUZZABLE.some((fuzzable) => identical(type, fuzzable, { ignoreUnknown: true }))
}

function checkSeed({ info, report }: Pass, call: CallExpr, expected: readonly Type[]): void {
  const { args } = call
  if (args.length !== expected.length) {
    report(
      call,
      `wrong number of values in call to (*testing.F).Add: ${args.length}, fuzz target expects ${expected.length}`,
    )
    return
  }
  const given = args.map((argument, index) => info.typeOf(argument) ?? expected[index])
  const wrong = [...given.keys()].filter((index) => !identical(given[index], expected[index], { ignoreUnknown: true }))
  if (wrong.length > 1) {
    report(
      call,
      `mismatched types in call to (*testing.F).Add: [${given.join(' ')}], fuzz target expects [${expected.join(' ')}]`,
    )
  } else if (wrong.length === 1) {
    const [index] = wrong
    report(
      args[index],
      `mismatched type in call to (*testing.F).Add: ${given[index]}, fuzz target expects ${expected[index]}`,
    )
  }
}
