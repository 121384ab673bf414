/**
 * What comes from C, or from an absent package, has an unknown type. Unlike the invalid type, that is no error: a rule
 * allows whatever some type in its place would allow, and gives as exact a result as holds for all of them.
 */
import { basicTypes, isExported, isUnknown, type Type, unalias } from '@gotc/types'
import { componentTypes, partsOf, UNKNOWN_LENGTH } from '@gotc/types/internal'
import { type LookupResult, typeSetOf } from '@gotc/typesets'
import { specificTypes, unknownOwner } from '@gotc/typesets/internal'

/** The type of an element of an opaque type, or of what it points to. All parts of a C type are C types. */
export function partOfOpaque({ underlying }: Type): Type {
  return underlying === basicTypes.unknownC ? underlying : basicTypes.unknown
}

export function mayBeInterface({ underlying }: Type): boolean {
  return underlying.kind === 'Interface' || underlying === basicTypes.unknown
}

/** Of two types that an operator needs to be identical, the one that says more, without saying too much. */
export function betterKnown(x: Type, y: Type): Type {
  const [left, right] = [unalias(x), unalias(y)]
  // A C constant may be untyped, and then takes the other operand's type, methods and all.
  return left === basicTypes.unknownC || (left === basicTypes.unknown && right !== basicTypes.unknownC) ? y : x
}

/** The type of the member `name`, if that may lie in an unknown part of `type` rather than be what the lookup `found`. */
export function unknownMemberType(type: Type, name: string, found: LookupResult): Type | undefined {
  const owner = unknownOwner(type, found)
  // It is a field of C or what Go declares further down, which may be a method.
  if (owner === basicTypes.unknownC && found.object !== undefined) return basicTypes.unknown
  if (owner !== basicTypes.unknown || isExported(name)) return owner
  // Another package's unexported members are out of reach, but its generic code may hand back one of our own types.
  const { underlying } = type
  return unalias(underlying.kind === 'Pointer' ? underlying.element : type) === owner ? owner : undefined
}

function isUnknownItself(type: Type): boolean {
  if (type.kind === 'Array') return type.length === UNKNOWN_LENGTH
  return type.kind === 'Basic' && isUnknown(type)
}

/** Whether the type is written with something unknown, so that another which looks the same may yet differ from it. */
export function mentionsUnknown(type: Type): boolean {
  if (type.kind === 'Basic' || (type.kind === 'Named' && type.origin === type)) return isUnknownItself(type)
  return partsOf(type).some(isUnknownItself)
}

/** Whether the size of the type depends on something unknown. The type must not contain itself. */
export function hasUnknownSize(type: Type): boolean {
  const held = new Set([type.underlying])
  for (const part of held) {
    if (isUnknownItself(part)) return true
    if (part.kind === 'Array' || 'fields' in part) for (const inner of componentTypes(part)) held.add(inner.underlying)
  }
  return false
}

/** Whether something unknown shows in the type, or in the structure or methods of a type that it is written with. */
export function exposesUnknown(type: Type): boolean {
  return partsOf(type).some((part) => {
    const { underlying } = part
    if (underlying.kind === 'Interface' && typeSetOf(underlying).isPartial) return true
    if (specificTypes(part).some((specific) => mentionsUnknown(specific.underlying))) return true
    if (part.kind === 'Named' && part.methods.some((method) => mentionsUnknown(method.type))) return true
    return partsOf(underlying).some((inner) => isUnknownItself(inner.underlying))
  })
}
