/** A type that is unknown, or embeds one that is, may have fields and methods beyond those that a lookup finds. */
import { basicTypes, isUnknown, type Type, type UnderlyingType, unalias } from '@gotc/types'
import { typeSetOf } from '../sets/type-set'
import type { LookupResult } from './lookup'

/**
 * The unknown type whose member a selector on `type` may denote in place of what the lookup `found`, if there is one.
 * That of an absent package goes before that of C, which can only supply fields.
 */
export function unknownOwner(type: Type, found: LookupResult): Type | undefined {
  // A member of the same name at the same depth would make the selector ambiguous, so only shallower ones count.
  const depth = found.object === undefined ? Infinity : found.index.length - 1
  // An unknown type itself has no members that a lookup can find, so it cannot hide one at depth 1.
  if (depth < 2) return undefined
  let owner: Type | undefined
  const seen = new Set<Type>()
  let level = [type]
  for (let reached = 0; reached < depth && level.length > 0; reached++) {
    const next: Type[] = []
    for (const base of level.map(withoutPointer)) {
      const declaration = base.kind === 'Named' ? base.origin : base
      if (seen.has(declaration)) continue
      seen.add(declaration)
      const { underlying } = base
      if (underlying === basicTypes.unknown || isPartialInterface(underlying)) return basicTypes.unknown
      if (isUnknown(underlying)) owner = underlying
      else if (underlying.kind === 'Struct')
        for (const field of underlying.fields) if (field.embedded) next.push(field.type)
    }
    level = next
  }
  return owner
}

function withoutPointer(type: Type): Type {
  const { underlying } = type
  return unalias(underlying.kind === 'Pointer' ? underlying.element : type)
}

function isPartialInterface(type: UnderlyingType): boolean {
  return type.kind === 'Interface' && typeSetOf(type).isPartial
}
