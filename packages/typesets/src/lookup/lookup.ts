/** Finds what a selector selects: the field or method of that name at the shallowest depth of embedding. */
import { type ActualType, type Func, type Member, type Package, type Type, unalias, type Var } from '@gotc/types'
import { typeSetOf } from '../sets/type-set'

/** The field or method found, or why there is none. */
export type LookupResult =
  Found | { readonly object: undefined; readonly failure: 'missing' | 'ambiguous' | 'pointerReceiver' }

interface Found {
  readonly object: Var | Func
  /** The index of each embedded field passed through, then that of the member in its struct, type or type set. */
  readonly index: readonly number[]
  /** Whether a pointer is followed on the way. */
  readonly indirect: boolean
}

const MISSING: LookupResult = { object: undefined, failure: 'missing' }
const AMBIGUOUS: LookupResult = { object: undefined, failure: 'ambiguous' }
const NEEDS_POINTER: LookupResult = { object: undefined, failure: 'pointerReceiver' }

/**
 * The field or method of `type` that `name` denotes when written in package `from`.
 * @param addressable Whether the operand is a variable, which can call methods with pointer receivers.
 */
export function lookupFieldOrMethod(
  type: Type,
  addressable: boolean,
  from: Package | null,
  name: string,
): LookupResult {
  return throughDefinedPointer(type, addressable, from, name, false)
}

/** The same for a name in any package and any case, to find what a misspelled selector meant. */
export function lookupIgnoringCase(type: Type, addressable: boolean, name: string): LookupResult {
  return throughDefinedPointer(type, addressable, null, name.toLowerCase(), true)
}

/** The lookup for method sets, in which a defined pointer type has no members at all. */
export function lookupThroughEmbedding(
  type: Type,
  addressable: boolean,
  from: Package | null,
  name: string,
): LookupResult {
  return search(unalias(type), addressable, from, name, false)
}

/** A defined pointer type gives access to the fields behind it, but not to the methods. */
function throughDefinedPointer(
  type: Type,
  addressable: boolean,
  from: Package | null,
  name: string,
  anyCase: boolean,
): LookupResult {
  const actual = unalias(type)
  if (actual.kind !== 'Named' || actual.underlying.kind !== 'Pointer')
    return search(actual, addressable, from, name, anyCase)
  const result = search(actual.underlying, false, from, name, anyCase)
  return result.object?.kind === 'Func' ? MISSING : result
}

/** A type reached through embedded fields. */
interface Embedded {
  readonly type: ActualType
  readonly parent: Embedded | null
  /** The index of its field in the parent. */
  readonly fieldIndex: number
  readonly indirect: boolean
  /** Whether it is reached in more than one way at this depth, which makes all its members ambiguous. */
  repeated: boolean
}

function search(
  type: ActualType,
  addressable: boolean,
  from: Package | null,
  name: string,
  anyCase: boolean,
): LookupResult {
  if (name === '_') return MISSING
  const indirect = type.kind === 'Pointer'
  const base = indirect ? unalias(type.element) : type
  if (indirect && base.underlying.kind === 'Interface') return MISSING
  const found = memberOf(base, indirect, from, name, anyCase) ?? searchEmbedded(base, indirect, from, name, anyCase)
  if (found.object === undefined) return found
  if (found.object.kind === 'Func' && !addressable && !found.indirect && found.object.hasPointerReceiver)
    return NEEDS_POINTER
  return found
}

function searchEmbedded(
  root: ActualType,
  indirect: boolean,
  from: Package | null,
  name: string,
  anyCase: boolean,
): LookupResult {
  if (root.underlying.kind !== 'Struct') return MISSING
  const seen = new Set([declarationOf(root)])
  let level: Embedded[] = [{ type: root, parent: null, fieldIndex: -1, indirect, repeated: false }]
  while (level.length > 0) {
    level = nextLevel(level, seen)
    let result: Found | null = null
    for (const embedded of level) {
      const found = memberOf(embedded.type, embedded.indirect, from, name, anyCase)
      if (found === null) continue
      if (result !== null || embedded.repeated) return AMBIGUOUS
      result = { object: found.object, index: [...pathTo(embedded), ...found.index], indirect: found.indirect }
    }
    if (result !== null) return result
  }
  return MISSING
}

/** All instances of a generic type have members of the same names, so the search need only visit one of them. */
function declarationOf(type: ActualType): ActualType {
  return type.kind === 'Named' ? type.origin : type
}

function nextLevel(level: readonly Embedded[], seen: Set<ActualType>): Embedded[] {
  const next = new Map<ActualType, Embedded>()
  for (const parent of level) {
    const { underlying } = parent.type
    if (underlying.kind !== 'Struct') continue
    for (let fieldIndex = 0; fieldIndex < underlying.fields.length; fieldIndex++) {
      const field = underlying.fields[fieldIndex]
      if (!field.embedded) continue
      const written = unalias(field.type)
      const type = written.kind === 'Pointer' ? unalias(written.element) : written
      const key = declarationOf(type)
      const twin = next.get(key)
      if (twin !== undefined) twin.repeated = true
      else if (!seen.has(key)) {
        seen.add(key)
        next.set(key, {
          type,
          parent,
          fieldIndex,
          indirect: parent.indirect || written.kind === 'Pointer',
          repeated: parent.repeated,
        })
      }
    }
  }
  return [...next.values()]
}

function pathTo(embedded: Embedded): number[] {
  const path: number[] = []
  for (let link = embedded; link.parent !== null; link = link.parent) path.push(link.fieldIndex)
  return path.reverse()
}

/** A member that `type` declares itself. */
function memberOf(
  type: ActualType,
  indirect: boolean,
  from: Package | null,
  name: string,
  anyCase: boolean,
): Found | null {
  if (type.kind === 'Named') {
    const index = anyCase ? indexIgnoringCase(type.origin.methods, name) : type.methodIndexOf(name, from)
    if (index >= 0) return { object: type.methodAt(index), index: [index], indirect }
  }
  const { underlying } = type
  if (underlying.kind === 'Struct' || underlying.kind === 'TupleType') {
    const index = anyCase ? indexIgnoringCase(underlying.fields, name) : underlying.fieldIndex(name, from)
    if (index >= 0) return { object: underlying.fields[index], index: [index], indirect }
  } else if (underlying.kind === 'Interface') {
    const typeSet = typeSetOf(underlying)
    const index = anyCase ? indexIgnoringCase(typeSet.methods, name) : typeSet.methodIndexOf(name, from)
    if (index >= 0) return { object: typeSet.methods[index], index: [index], indirect }
  }
  return null
}

function indexIgnoringCase(members: readonly Member[], lowerCaseName: string): number {
  return members.findIndex(({ name }) => name.length === lowerCaseName.length && name.toLowerCase() === lowerCaseName)
}
