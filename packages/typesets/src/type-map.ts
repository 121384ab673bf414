import { type ActualType, type Type, unalias } from '@gotc/types'
import { componentTypes } from '@gotc/types/internal'
import { identical } from './sets/identical'
import { typeSetOf } from './sets/type-set'

/** How many parts of a type its hash looks at. Types that differ only further in collide, and `identical` tells them apart. */
const HASHED_PARTS = 32

/** A hash that is the same for identical types. It depends on nothing but the type, and may change between releases. */
export function hashType(type: Type): number {
  const parts = [type]
  let hash = 0
  for (let index = 0; index < parts.length; index++) {
    const part = unalias(parts[index])
    const label = labelOf(part)
    for (let offset = 0; offset < label.length; offset++) hash = (Math.imul(hash, 31) + label.charCodeAt(offset)) | 0
    // Identical interfaces and unions can be made of different parts.
    if (part.kind !== 'Interface' && part.kind !== 'Union')
      parts.push(...componentTypes(part).slice(0, HASHED_PARTS - parts.length))
  }
  return hash
}

function labelOf(type: ActualType): string {
  switch (type.kind) {
    case 'Basic':
      return String(type.basicKind)
    case 'Named':
      return type.object.name
    case 'Array':
      return String(type.length)
    case 'Struct':
      return namesOf(type.fields)
    case 'Interface':
      return namesOf(typeSetOf(type).methods)
    default:
      return type.kind
  }
}

function namesOf(members: readonly { readonly name: string }[]): string {
  return members
    .slice(0, HASHED_PARTS)
    .map(({ name }) => name)
    .join()
}

/** A map whose keys are types, compared by type identity. It iterates in the order of insertion. */
export class TypeMap<Value> implements Iterable<[Type, Value]> {
  private readonly keysByHash = new Map<number, Type[]>()
  private readonly byKey = new Map<Type, Value>()

  /** The number of entries. */
  get size(): number {
    return this.byKey.size
  }

  /** Whether a key is identical to this one. */
  has(type: Type): boolean {
    return this.keyFor(type) !== undefined
  }

  /** The value under the key that is identical to this one. */
  get(type: Type): Value | undefined {
    return this.byKey.get(this.keyFor(type) ?? type)
  }

  /** If an identical type is a key already, that one stays the key. */
  set(type: Type, value: Value): this {
    const hash = hashType(type)
    const keys = this.keysByHash.get(hash) ?? []
    const key = keys.find((candidate) => identical(candidate, type))
    if (key === undefined) keys.push(type)
    this.keysByHash.set(hash, keys)
    this.byKey.set(key ?? type, value)
    return this
  }

  /** Removes the entry, and tells whether there was one. */
  delete(type: Type): boolean {
    const key = this.keyFor(type)
    if (key === undefined) return false
    const keys = this.keysByHash.get(hashType(key))
    keys?.splice(keys.indexOf(key), 1)
    return this.byKey.delete(key)
  }

  /** Removes every entry. */
  clear(): void {
    this.keysByHash.clear()
    this.byKey.clear()
  }

  /** The keys, in the order of insertion. */
  keys(): IterableIterator<Type> {
    return this.byKey.keys()
  }

  /** The values, in the order of insertion. */
  values(): IterableIterator<Value> {
    return this.byKey.values()
  }

  /** The entries, in the order of insertion. */
  [Symbol.iterator](): IterableIterator<[Type, Value]> {
    return this.byKey.entries()
  }

  private keyFor(type: Type): Type | undefined {
    return this.keysByHash.get(hashType(type))?.find((candidate) => identical(candidate, type))
  }
}
