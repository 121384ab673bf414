import type { Info } from '@gotc/checker'
import { type CallExpr, unparen } from '@gotc/syntax'
import { type Builtin, type Func, unalias, type Var } from '@gotc/types'

/**
 * The function, method, built-in, variable or field that a call names, with or without type arguments. A conversion,
 * or a call of any other expression, has none.
 */
export function calleeOf(info: Info, call: CallExpr): Func | Builtin | Var | undefined {
  const called = unparen(call.fun)
  const isIndexed = called.kind === 'IndexExpr' || called.kind === 'IndexListExpr'
  const object = info.objectOf(isIndexed ? unparen(called.x) : called)
  switch (object?.kind) {
    case 'Func':
    case 'Builtin':
      return object
    case 'Var':
      return isIndexed ? undefined : object
    default:
      return undefined
  }
}

/**
 * What a call names, if that is a function or a method of the package at `path`: `Since` for `time.Since(t)`, and
 * `WaitGroup.Add` for `group.Add(1)`, however the package is imported and whatever embeds the type.
 */
export function calleeIn(info: Info, call: CallExpr, path: string): string | undefined {
  const callee = calleeOf(info, call)
  if (callee?.kind !== 'Func' || callee.package?.path !== path) return undefined
  const { receiver } = callee.signature
  if (!receiver) return callee.name
  const type = unalias(receiver.type)
  const owner = type.kind === 'Pointer' ? unalias(type.element) : type
  return owner.kind === 'Named' ? `${owner.object.name}.${callee.name}` : undefined
}
