import type { CallExpr } from '@gotc/syntax'
import { basicTypes, type Func, fullName, type Var } from '@gotc/types'

/** How a function treats its last arguments: as `fmt.Print` does, as `fmt.Printf`, or as `fmt.Errorf`, which has `%w`. */
export type PrintKind = 'print' | 'printf' | 'errorf'

/** What can be called by name, and so be known to print. */
export type Callee = Func | Var

/** The functions from which all wrappers derive, by package. Those of `log` and `testing` format in roundabout ways. */
const PRINTERS = new Map([
  ['fmt', /^(?:(?:Append|Print|[FS]print)(?:f|ln)?|Errorf)$/],
  ['log', /^(?:Fatal|Panic|Print)(?:f|ln)?$/],
  ['testing', /^(?:Error|Fatal|Log|Skip)f?$/],
  ['runtime/trace', /^Logf$/],
])

export function standardKindOf(callee: Callee): PrintKind | undefined {
  const path = callee.package?.path ?? ''
  if (callee.kind !== 'Func' || !callee.signature.variadic || !PRINTERS.get(path)?.test(callee.name)) return undefined
  if (path === 'fmt' && callee.name === 'Errorf') return 'errorf'
  return callee.name.endsWith('f') ? 'printf' : 'print'
}

/** For the functions that the user has named. As in Go, a bare name matches in any case. */
export function listedKindOf(callee: Callee, names: readonly string[]): PrintKind | undefined {
  const isListed = (name: string): boolean =>
    name === nameOf(callee.origin) || name.toLowerCase() === callee.name.toLowerCase()
  const type = callee.type.underlying
  if (!names.some(isListed) || type.kind !== 'Signature' || !type.variadic) return undefined
  if (!callee.name.endsWith('f')) return 'print'
  return type.params.at(-2)?.type.underlying === basicTypes.string ? 'printf' : undefined
}

export function nameOf(callee: Callee): string {
  return callee.kind === 'Func' ? fullName(callee) : callee.name
}

/** A call of a function that prints. */
export interface PrintCall {
  readonly call: CallExpr
  /** What messages call the function. */
  readonly name: string
  /** The index of the first argument that is printed. A format comes just before it. */
  readonly firstOperand: number
}
