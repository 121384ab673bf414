import type { QuestionOptions, Snapshot } from '@gotc/project'
import { isIdentifier, type Span } from '@gotc/syntax'
import { type GoObject, isExported } from '@gotc/types'
import { type Subject, subjectAt } from '../focus/subject'
import type { FileEdit, Point } from '../places'
import { Locator } from '../sources/locator'
import { editsFor } from './edits'
import { companionsOf, sitesOf } from './sites'
import { type Refusal, targetOf } from './target'
import { harmOf, type Plan } from './trial'

/** A name that can be renamed. For an import with no name, it spans the path. */
export interface Renamable extends Span {
  readonly name: string
}

/** The name that {@link rename} would change at a point, for an editor to offer; or why it would refuse any new one. */
export async function renamable(
  snapshot: Snapshot,
  point: Point,
  options?: QuestionOptions,
): Promise<Renamable | Refusal> {
  const found = await targetAt(snapshot, point, options)
  if ('refusal' in found) return found
  const [{ pos, end }] = found.subject.nodes
  return { pos, end, name: found.object.name }
}

/**
 * The edits that rename what is named at a point, in the matched packages and their tests. A type takes the fields that
 * embed it along, and a method of an interface its implementations. It refuses unless the code would check as before,
 * with each name meaning what it did.
 */
export async function rename(
  snapshot: Snapshot,
  point: Point,
  newName: string,
  options?: QuestionOptions,
): Promise<{ readonly edits: readonly FileEdit[] } | Refusal> {
  const found = await targetAt(snapshot, point, options)
  if ('refusal' in found) return found
  const { subject, object } = found
  if (!isIdentifier(newName)) return { refusal: `${JSON.stringify(newName)} is not an identifier` }
  if (newName === object.name) return { edits: [] }
  const declaration = await new Locator(snapshot, subject.unit, options).locate(object)
  if (!declaration) return { refusal: `the declaration of ${object.name} cannot be found` }
  const companions = object.kind === 'Func' ? await companionsOf(snapshot, object, options) : []
  const sites = await sitesOf(subject, object, companions, options)
  const edits = editsFor(subject, sites.names, object.name, newName)
  const plan = { subject, object, declaration, newName, companions, sites, edits }
  const harm = unexporting(plan) ?? (await harmOf(plan, options))
  return harm ? { refusal: `renaming ${object.name} to ${newName} would ${harm}` } : { edits }
}

async function targetAt(
  snapshot: Snapshot,
  point: Point,
  options?: QuestionOptions,
): Promise<{ subject: Subject; object: GoObject } | Refusal> {
  const subject = await subjectAt(snapshot, point, options)
  if (!subject) return { refusal: `${point.file} is not part of the build` }
  const object = targetOf(subject)
  return 'refusal' in object ? object : { subject, object }
}

function unexporting({ subject: { snapshot }, object, newName, edits }: Plan): string | undefined {
  if (isExported(newName)) return undefined
  const outside = edits.find(({ file }) => snapshot.packagesOf(file)[0]?.path !== object.package?.path)
  return outside && `unexport it, but it is used in ${outside.file}`
}
