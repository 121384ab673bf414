import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { GoObject } from '@gotc/types'
import { locationIn, sortedLocations } from '../focus/location'
import { type Subject, subjectAt } from '../focus/subject'

import { matchedPackages, packageWithPath } from '../indexes/coverage'
import {
  type Identity,
  identityOf,
  occurrencesAcross,
  occurrencesWithin,
  type Reference,
  reachOf,
} from '../indexes/occurrences'
import { relatedMethods } from '../indexes/related-methods'
import { placeOf } from '../indexes/shapes'
import type { Point } from '../places'

import { Locator } from '../sources/locator'
import { packageFiles } from '../sources/package-clauses'

/**
 * Where the name at a point is declared and used, in the matched packages, their tests and its own package. The uses of
 * a method include those that may reach it through an interface, or that reach one of its implementations. On a package
 * clause, it gives the package's clauses and imports. What is predeclared has none.
 */
export async function references(snapshot: Snapshot, point: Point, options?: QuestionOptions): Promise<Reference[]> {
  const subject = await subjectAt(snapshot, point, options)
  if (!subject) return []
  const { unit, nodes, object } = subject
  if (nodes[0] === unit.file.name) return sortedLocations(packageReferences(snapshot, subject))
  return object?.package ? referencesTo(snapshot, subject, object, options) : []
}

export async function referencesTo(
  project: Snapshot,
  subject: Subject,
  object: GoObject,
  options?: QuestionOptions,
): Promise<Reference[]> {
  const { snapshot, unit } = subject
  const shared = identityOf(snapshot, object)
  const identity = shared ?? localMethod(object)
  if (!identity) return occurrencesWithin(unit, reachOf(subject, object), object)
  const home = packageWithPath(project, identity.package)

  const others = { snapshot: project, nodes: matchedPackages(project).filter(({ path }) => path !== identity.package) }
  const related = await relatedMethods(project, object, home, options)
  const found = [
    ...(await occurrencesAcross([home], [identity, ...related.atHome], options)),
    ...(await occurrencesAcross(shared ? [others] : [], [identity, ...related.everywhere], options)),
  ]
  const declaration = await new Locator(snapshot, unit, options).locate(object)
  const uses = found.filter(({ isDeclaration }) => !isDeclaration)
  return sortedLocations([declaration && { ...declaration, isDeclaration: true }, ...uses])
}

/** Only its own function can name it, but the methods that implement it are named all over its package. */
function localMethod(object: GoObject): Identity | undefined {
  const { name, package: pkg } = object
  return object.kind === 'Func' && pkg && object.signature.receiver
    ? { name, package: pkg.path, path: placeOf(object) }
    : undefined
}

function packageReferences(project: Snapshot, { snapshot, unit }: Subject): Reference[] {
  const { path } = unit.node
  const clauses = Array.from(packageFiles(snapshot, unit, path), (file) => locationIn(file, file.name))
  const imports = matchedPackages(project)
    .filter((node) => node.imports.some((edge) => edge.path === path))
    .flatMap((node) => [...packageFiles(project, { node }, node.path)])
    .flatMap((file) =>
      file.imports.filter((spec) => spec.path.value.slice(1, -1) === path).map((spec) => locationIn(file, spec.path)),
    )
  return [
    ...clauses.map((clause) => ({ ...clause, isDeclaration: true })),
    ...imports.map((spec) => ({ ...spec, isDeclaration: false })),
  ]
}
