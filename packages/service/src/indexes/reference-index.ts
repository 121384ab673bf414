// Where each package names what can be named from elsewhere. It stands in for the trees, at a few bytes a name.

import { inspect } from '@gotc/inspector'
import type { CheckedPackage } from '@gotc/loader'
import type { Summarizer } from '@gotc/project'
import type { GoObject, ObjectPaths, TypeName } from '@gotc/types'
import { isPackageLevel } from '@gotc/types/internal'

/** For each file, by {@link keyOf} an object, twice the offset of each of its names, plus one if that declares it. */
export type ReferenceIndex = ReadonlyMap<string, ReadonlyMap<string, readonly number[]>>

export const REFERENCE_INDEX: Summarizer<ReferenceIndex> = { of: 'facts', summarize: indexReferences }

export function keyOf(packagePath: string, objectPath: string): string {
  return `${packagePath} ${objectPath}`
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

function indexReferences({ files, info }: CheckedPackage, paths: ObjectPaths): ReferenceIndex {
  const keys = new Map<GoObject, string | undefined>()
  const keyFor = (object: GoObject): string | undefined => {
    if (keys.has(object)) return keys.get(object)
    const path = mayBeNamedElsewhere(object) ? paths.of(object) : undefined
    const isErrorMethod = object.kind === 'Func' && object.package === null
    const key = isErrorMethod
      ? keyOf('builtin', 'error.Error')
      : path && object.package
        ? keyOf(object.package.path, path)
        : undefined
    keys.set(object, key)
    return key
  }
  return new Map(
    files.map((file) => {
      const names = new Map<string, number[]>()
      const add = (key: string | undefined, entry: number): void => {
        if (key && !names.get(key)?.push(entry)) names.set(key, [entry])
      }
      const note = (object: GoObject | undefined, entry: number): void => {
        add(object && keyFor(object), entry)
        const embedded = embeddedTypeName(object)
        const typeKey = embedded && keyFor(embedded)
        add(typeKey && embeddingsOf(typeKey), entry)
      }
      inspect(file, (node) => {
        if (node.kind !== 'Ident') return
        note(info?.defs.get(node), 2 * node.pos + 1)
        note(info?.uses.get(node), 2 * node.pos)
      })
      return [file.fileName, names]
    }),
  )
}

/** The paths of the packages that declare a field or method of this name that the indexed package names. */
export function packagesWithMember(index: ReferenceIndex, name: string): string[] {
  const keys = [...index.values()].flatMap((names) => [...names.keys()].filter((key) => key.endsWith(`.${name}`)))
  return [...new Set(keys.map((key) => key.slice(0, key.lastIndexOf(' '))))]
}
