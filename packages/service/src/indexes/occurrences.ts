import { inspect } from '@gotc/inspector'
import type { PackageNode } from '@gotc/loader'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { Node } from '@gotc/syntax'
import { type GoObject, isExported } from '@gotc/types'
import { locationIn } from '../focus/location'
import { importedName, type Subject } from '../focus/subject'
import type { Unit } from '../focus/unit'
import type { Location } from '../places'
import type { Address } from '../sources/address'
import { type Packages, summariesAcross } from './coverage'
import { keyOf, mayBeNamedElsewhere, REFERENCE_INDEX } from './reference-index'

/** A place where an object is named. */
export interface Reference extends Location {
  readonly isDeclaration: boolean
}

/** An object as all packages know it. */
export type Identity = Pick<Address, 'name' | 'package' | 'path'>

/** There is none for what is predeclared, nor for what only one declaration or file can name. */
export function identityOf(snapshot: Snapshot, object: GoObject): Identity | undefined {
  const path = mayBeNamedElsewhere(object) ? snapshot.pathOf(object) : undefined
  return path && object.package ? { name: object.name, package: object.package.path, path } : undefined
}

/** The declaration around the subject, or the file for an import: all that can name an object with no identity. */
export function reachOf({ nodes, unit }: Subject, object: GoObject): Node {
  return object.kind === 'PkgName' ? unit.file : (nodes.at(-2) ?? unit.file)
}

/** Instances and the clauses of a type switch have objects of their own, but those keep their position. */
export function isSameObject(object: GoObject, other: GoObject | undefined): boolean {
  return (
    other?.pos === object.pos && other.file === object.file && other.name === object.name && other.kind === object.kind
  )
}

/** Where an object is named within a part of a unit's file. An import with no name is declared by its path. */
export function occurrencesWithin(
  unit: Unit,
  root: Node,
  object: GoObject,
  isIt = (other: GoObject | undefined): boolean => isSameObject(object, other),
): Reference[] {
  const { file, info } = unit
  const found: Reference[] = []
  inspect(root, (node, parent) => {
    if (node.kind === 'ImportSpec' && isIt(importedName(node, unit)))
      found.push({ ...locationIn(file, node.name ?? node.path), isDeclaration: true })
    if (node.kind !== 'Ident' || node.name !== object.name || parent?.kind === 'ImportSpec') return
    const declaresClauses = parent?.kind === 'AssignStmt' && node.pos === object.pos && !info.objectOf(node)
    const isDeclaration = isIt(info.defs.get(node)) || declaresClauses
    if (isDeclaration || isIt(info.uses.get(node))) found.push({ ...locationIn(file, node), isDeclaration })
  })
  return found
}

/** Where any of `targets` is named in some packages. They have one name. */
export async function occurrencesAcross(
  reach: readonly Packages[],
  targets: readonly Identity[],
  options?: QuestionOptions,
): Promise<Reference[]> {
  if (targets.length === 0) return []
  const naming = reach.map(({ snapshot, nodes }) => ({
    snapshot,
    nodes: nodes.filter((node) => mayName(snapshot, node, targets)),
  }))
  const indexes = await summariesAcross(naming, REFERENCE_INDEX, options)
  const keys = new Set(targets.map((target) => keyOf(target.package, target.path)))
  const { length } = targets[0].name
  const found: Reference[] = []
  for (const [file, names] of indexes.flatMap((index) => [...index.names])) {
    for (const key of keys) {
      for (const entry of names.get(key) ?? [])
        found.push({ file, pos: entry >> 1, end: (entry >> 1) + length, isDeclaration: entry % 2 === 1 })
    }
  }
  return found
}

/** Reading a package is much quicker than checking it. A member can be named without an import of its package. */
function mayName(snapshot: Snapshot, { path, imports, files }: PackageNode, targets: readonly Identity[]): boolean {
  if (targets.some((target) => target.package === path)) return true
  const [{ name, path: objectPath, package: home }] = targets
  if (!isExported(name) || !(objectPath !== name || imports.some((edge) => edge.path === home))) return false
  return files.some((file) => snapshot.text(file)?.includes(name))
}
