// Where each package names what can be named from elsewhere. It stands in for the trees, at a few bytes a name.

import type { Info } from '@gotc/checker'
import { inspect } from '@gotc/inspector'
import type { CheckedPackage } from '@gotc/loader'
import type { Summarizer } from '@gotc/project'
import type { File } from '@gotc/syntax'
import type { GoObject, ObjectPaths, Type, TypeName } from '@gotc/types'
import { isPackageLevel } from '@gotc/types/internal'
import type { PathOf } from '../sources/address'
import { receiverOf } from './counterparts'
import { forEachMeeting } from './meetings'
import { type Methods, methodsOf } from './method-index'
import { placeOf } from './shapes'
import { TieFinder } from './ties'

export interface ReferenceIndex {
  /** For each file, by {@link keyOf} an object, twice the offset of each of its names, plus one if that declares it. */
  readonly names: ReadonlyMap<string, ReadonlyMap<string, readonly number[]>>
  /** For the key of a member, those of the members that this package ties it to. */
  readonly ties: ReadonlyMap<string, readonly string[]>
  /** The interfaces whose methods it names but that no index of methods has: literals, and those within functions. */
  readonly unlisted: readonly Methods[]
}

export const REFERENCE_INDEX: Summarizer<ReferenceIndex> = { of: 'facts', summarize: indexReferences }

export function keyOf(packagePath: string, objectPath: string): string {
  return `${packagePath} ${objectPath}`
}

/** The package and the path. */
export function partsOfKey(key: string): { package: string; path: string } {
  const space = key.lastIndexOf(' ')
  return { package: key.slice(0, space), path: key.slice(space + 1) }
}

/** A member that has no path, as within a function, is known by its place. */
export function keyOfObject(object: GoObject, pathOf: PathOf): string | undefined {
  if (!mayBeNamedElsewhere(object)) return undefined
  if (object.package === null) return object.kind === 'Func' ? keyOf('builtin', 'error.Error') : undefined
  return keyOf(object.package.path, pathOf(object) ?? placeOf(object))
}

/** Parameters have paths too, but only their own declaration can name them. */
export function mayBeNamedElsewhere(object: GoObject): boolean {
  return object.kind === 'Func' || (object.kind === 'Var' && object.varKind === 'field') || isPackageLevel(object)
}

/** The name of the type that an embedded field takes its own name from. */
export function embeddedTypeName(object: GoObject | undefined): TypeName | undefined {
  if (object?.kind !== 'Var' || !object.embedded) return undefined
  const { type } = object.origin
  const base = type.kind === 'Pointer' ? type.element : type
  return 'object' in base ? base.object : undefined
}

/** Stands for all the fields that embed the type with this path, wherever they are declared. */
export function embeddingsOf(typePath: string): string {
  return `${typePath}/embedded`
}

type KeyFor = (object: GoObject | undefined) => string | undefined

function indexReferences({ files, info }: CheckedPackage, paths: ObjectPaths): ReferenceIndex {
  if (!info) return { names: new Map(), ties: new Map(), unlisted: [] }
  const keys = new Map<GoObject | undefined, string | undefined>()
  const keyFor: KeyFor = (object) => {
    if (object && !keys.has(object))
      keys.set(
        object,
        keyOfObject(object, (it) => paths.of(it)),
      )
    return keys.get(object)
  }
  return {
    names: new Map(files.map((file) => [file.fileName, indexNames(file, info, keyFor)])),
    ties: indexTies(files, info, keyFor),
    unlisted: unlistedReceivers(keys.keys()).map((type) => methodsOf(type, (it) => paths.of(it) ?? placeOf(it))),
  }
}

function indexNames(file: File, info: Info, keyFor: KeyFor): Map<string, number[]> {
  const names = new Map<string, number[]>()
  const note = (object: GoObject | undefined, entry: number): void => {
    for (const key of [keyFor(object), embeddingKey(object, keyFor)])
      if (key && !names.get(key)?.push(entry)) names.set(key, [entry])
  }
  inspect(file, (node) => {
    if (node.kind !== 'Ident') return
    note(info.defs.get(node), 2 * node.pos + 1)
    note(info.uses.get(node), 2 * node.pos)
  })
  return names
}

function indexTies(files: readonly File[], info: Info, keyFor: KeyFor): Map<string, string[]> {
  const ties = new Map<string, Set<string>>()
  const { meet } = new TieFinder((...members) => {
    const [a, b] = members.map((member) => embeddingKey(member, keyFor) ?? keyFor(member))
    if (!a || !b || a === b) return
    ties.set(a, (ties.get(a) ?? new Set<string>()).add(b))
    ties.set(b, (ties.get(b) ?? new Set<string>()).add(a))
  })
  for (const file of files) forEachMeeting(file, info, meet)
  return new Map(Array.from(ties, ([key, others]) => [key, [...others]]))
}

function unlistedReceivers(objects: Iterable<GoObject | undefined>): Type[] {
  const receivers = [...objects].flatMap((object) => (object?.kind === 'Func' && receiverOf(object)) || [])
  return [...new Set(receivers)].filter((type) => type.kind !== 'Named' || !isPackageLevel(type.object))
}

function embeddingKey(object: GoObject | undefined, keyFor: KeyFor): string | undefined {
  const typeKey = keyFor(embeddedTypeName(object))
  return typeKey && embeddingsOf(typeKey)
}

/** The paths of the packages that declare a field or method of this name that the indexed package names. */
export function packagesWithMember({ names }: ReferenceIndex, name: string): string[] {
  const keys = [...names.values()].flatMap((ofFile) => [...ofFile.keys()].filter((key) => key.endsWith(`.${name}`)))
  return [...new Set(keys.map((key) => partsOfKey(key).package))]
}
