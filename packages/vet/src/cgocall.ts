import type { Analyzer } from '@gotc/analysis'
import type { Info } from '@gotc/checker'
import { type CallExpr, type Expr, Token, unparen } from '@gotc/syntax'
import { BasicKind, isBasicKind, type Type } from '@gotc/types'

export const cgocall: Analyzer<void> = {
  name: 'cgocall',
  doc: 'Finds a channel, map, function or slice that is passed to C, or a pointer to what holds one.',
  run({ files, info, inspector, report }): void {
    if (!files.some(({ imports }) => imports.some(({ path }) => path.value === '"C"'))) return
    for (const call of inspector.preorder('CallExpr')) {
      const name = nameInC(info, call)
      // It copies its slice.
      if (name === undefined || name === 'CBytes') continue
      const culprit = call.args.find((argument) => holdsPointers(typeBeforeConversions(info, argument)))
      if (culprit) report(culprit, 'possibly passing Go type with embedded pointer to C')
    }
  },
}

function nameInC(info: Info, call: CallExpr): string | undefined {
  const called = unparen(call.fun)
  if (called.kind !== 'SelectorExpr' || called.x.kind !== 'Ident' || called.x.name !== 'C') return undefined
  return info.objectOf(called.x)?.kind === 'PkgName' ? called.sel.name : undefined
}

/** Sees through `unsafe.Pointer(x)` and `*(*unsafe.Pointer)(unsafe.Pointer(&x))`. */
function typeBeforeConversions(info: Info, argument: Expr): Type | undefined {
  let value = argument
  for (;;) {
    const inner = convertedBy(info, value, isUnsafePointer) ?? reinterpretedBy(info, value)
    if (!inner) return info.typeOf(value)
    value = inner
  }
}

function reinterpretedBy(info: Info, value: Expr): Expr | undefined {
  if (value.kind !== 'StarExpr') return undefined
  const pointer = convertedBy(
    info,
    value.x,
    ({ underlying }) => underlying.kind === 'Pointer' && isUnsafePointer(underlying.element),
  )
  const address = pointer && convertedBy(info, pointer, isUnsafePointer)
  return address?.kind === 'UnaryExpr' && address.op === Token.And ? address.x : undefined
}

/** The operand of a conversion to a type that `accepts`. */
function convertedBy(info: Info, value: Expr, accepts: (type: Type) => boolean): Expr | undefined {
  if (value.kind !== 'CallExpr' || value.args.length !== 1) return undefined
  const called = info.types.get(value.fun)
  return called?.mode === 'type' && accepts(called.type) ? value.args[0] : undefined
}

function isUnsafePointer({ underlying }: Type): boolean {
  return isBasicKind(underlying, BasicKind.UnsafePointer)
}

/** Plain pointers, strings and interfaces may well point into C's memory, or be pinned, so they are let pass. */
function holdsPointers(root: Type | undefined): boolean {
  const reached = new Set(root && [root])
  for (const { underlying: type } of reached) {
    if (type.kind === 'Chan' || type.kind === 'Map' || type.kind === 'Signature' || type.kind === 'Slice') return true
    if (type.kind === 'Pointer' || type.kind === 'Array') reached.add(type.element)
    else if (type.kind === 'Struct') for (const field of type.fields) reached.add(field.type)
  }
  return false
}
