import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { TextEdit } from '@gotc/rewrite'
import { isIdentifier, type Span } from '@gotc/syntax'
import { type GoObject, isExported } from '@gotc/types'
import { sortedLocations, without } from '../focus/location'
import { type Subject, subjectAt } from '../focus/subject'
import { packageWithPath } from '../indexes/coverage'
import type { FileEdit, Location, Point } from '../places'
import { Locator } from '../sources/locator'
import { companionsOf, implementersOf } from './companions'
import { editsFor, packageOf } from './edits'
import { fellowReceivers } from './receivers'
import { sitesOf } from './sites'
import { type Refusal, targetOf } from './target'
import { harmOf, type Plan } from './trial'

/** Choices for {@link rename}. */
export interface RenameOptions extends QuestionOptions {
  /** Whether the edits may reach into dependencies and GOROOT. By default such a rename is refused. */
  readonly dependencies?: boolean
}

/** A name that can be renamed. For an import with no name, it spans the path. */
export interface Renamable extends Span {
  readonly name: string
}

/** What it takes to rename something. */
export interface Renaming {
  readonly edits: readonly FileEdit[]
  /** Those of the edited files that belong to dependencies or to GOROOT. */
  readonly foreignFiles: readonly string[]
  /**
   * The project's methods that implement the renamed one, but keep their name since no code uses their type as the
   * interface. A type assertion will no longer find them.
   */
  readonly keptMethods: readonly Location[]
}

interface Target {
  readonly subject: Subject
  readonly object: GoObject
}

/** The name that {@link rename} would change at a point, for an editor to offer; or why it would refuse any new one. */
export async function renamable(
  snapshot: Snapshot,
  point: Point,
  options: RenameOptions = {},
): Promise<Renamable | Refusal> {
  const target = await targetAt(snapshot, point, options)
  if ('refusal' in target) return target
  const [{ pos, end }] = target.subject.nodes
  return { pos, end, name: target.object.name }
}

/**
 * The edits that rename what is named at a point, in tests too. A type takes the fields that embed it along, a method of
 * an interface those of the types that are used as it, and the declaration of a receiver those of its type's other
 * methods. It refuses unless the code would check as before, with each name meaning what it did.
 */
export async function rename(
  snapshot: Snapshot,
  point: Point,
  newName: string,
  options: RenameOptions = {},
): Promise<Renaming | Refusal> {
  const target = await targetAt(snapshot, point, options)
  if ('refusal' in target) return target
  if (!isIdentifier(newName)) return { refusal: `${JSON.stringify(newName)} is not an identifier` }
  const own = await renameOne(target, newName, options)
  if ('refusal' in own) return own
  const edits = [...own.edits]
  for (const subject of await fellowReceivers(target.subject, options)) {
    // One that cannot have the name keeps its own.
    const fellow = subject.object && (await renameOne({ subject, object: subject.object }, newName, options))
    if (fellow && 'edits' in fellow) edits.push(...fellow.edits)
  }
  return { ...own, edits: oneForEachFile(edits) }
}

async function targetAt(snapshot: Snapshot, point: Point, options: RenameOptions): Promise<Target | Refusal> {
  const subject = await subjectAt(snapshot, point, options)
  if (!subject?.unit.node.root) return { refusal: `${point.file} is not part of this project's build` }
  const object = targetOf(subject)
  if ('refusal' in object) return object
  const path = object.package?.path ?? ''
  const home = path === subject.unit.node.path ? subject.unit.node : packageWithPath(snapshot, path).nodes.at(0)
  if (!home || !(home.root || options.dependencies))
    return { refusal: `${object.name} is declared in ${path}, which is not part of this project` }
  return { subject, object }
}

async function renameOne(
  { subject, object }: Target,
  newName: string,
  options: RenameOptions,
): Promise<Renaming | Refusal> {
  const { snapshot, unit } = subject
  if (newName === object.name) return { edits: [], foreignFiles: [], keptMethods: [] }
  const locator = new Locator(snapshot, unit, options)
  const declaration = await locator.locate(object)
  if (!declaration) return { refusal: `the declaration of ${object.name} cannot be found` }
  const companions = await companionsOf(snapshot, object, options)
  const sites = await sitesOf(subject, object, companions, options)
  const edits = editsFor(subject, sites.names, object, newName)
  const foreignFiles = edits.map(({ file }) => file).filter((file) => !packageOf(snapshot, file)?.root)
  const plan = { subject, object, declaration, newName, companions, sites, edits, foreignFiles }
  const harm =
    foreignFiles.length > 0 && !options.dependencies
      ? `change ${foreignFiles[0]}, which is not part of this project`
      : (unexporting(plan) ?? (await harmOf(plan, options)))
  if (harm) return { refusal: `renaming ${object.name} to ${newName} would ${harm}` }
  const implementers = sortedLocations((await implementersOf(snapshot, object, options)).map((it) => locator.find(it)))
  return { edits, foreignFiles, keptMethods: without(implementers, sites.names) }
}

function unexporting({ subject: { snapshot }, object, newName, edits }: Plan): string | undefined {
  if (isExported(newName)) return undefined
  const outside = edits.find(({ file }) => packageOf(snapshot, file)?.path !== object.package?.path)
  return outside && `unexport it, but it is used in ${outside.file}`
}

function oneForEachFile(all: readonly FileEdit[]): FileEdit[] {
  const byFile = new Map<string, TextEdit[]>()
  for (const { file, edits } of all) byFile.set(file, [...(byFile.get(file) ?? []), ...edits])
  return Array.from(byFile, ([file, edits]) => ({ file, edits: edits.sort((a, b) => a.pos - b.pos) }))
}
