import type { PackageNode } from '@gotc/loader'
import type { Snapshot } from '@gotc/project'
import type { TextEdit } from '@gotc/rewrite'
import type { GoObject } from '@gotc/types'
import { isPackageLevel } from '@gotc/types/internal'
import { type Subject, snapshotHolding } from '../focus/subject'
import type { Reference } from '../indexes/occurrences'
import type { FileEdit } from '../places'
import { Locator } from '../sources/locator'
import { textOf } from '../sources/standard-files'
import { leadingMentions, linksTo } from './doc-comments'

export function packageOf(project: Snapshot, file: string): PackageNode | undefined {
  return snapshotHolding(project, file).packagesOf(file).at(0)
}

/** Writes a new name at each site, and in the doc comments that mention the old one. */
export function editsFor(
  { snapshot, unit }: Subject,
  sites: readonly Reference[],
  object: GoObject,
  newName: string,
): FileEdit[] {
  const { name } = object
  const locator = new Locator(snapshot, unit)
  const byFile = new Map<string, Map<number, TextEdit>>()
  const add = (file: string, edit: TextEdit): void => {
    byFile.set(file, (byFile.get(file) ?? new Map()).set(edit.pos, edit))
  }
  const replace = (file: string, offsets: readonly number[]): void => {
    for (const pos of offsets) add(file, { pos, end: pos + name.length, text: newName })
  }
  for (const { file, pos, isDeclaration } of sites) {
    if (isDeclaration) replace(file, leadingMentions(locator.outlineOf(file), pos, name))
    const isImportPath = object.kind === 'PkgName' && unit.file.imports.some(({ path }) => path.pos === pos)
    if (isImportPath) add(file, { pos, end: pos, text: `${newName} ` })
    else replace(file, [pos])
  }
  if (isPackageLevel(object))
    for (const [file, links] of linksIn([...byFile.keys()], object, snapshot, locator)) replace(file, links)
  return Array.from(byFile, ([file, edits]) => ({ file, edits: [...edits.values()].sort((a, b) => a.pos - b.pos) }))
}

/** The links to an object in the files that name it, and in the other files of its package if that is the project's. */
function linksIn(
  files: readonly string[],
  { name, package: pkg }: GoObject,
  snapshot: Snapshot,
  locator: Locator,
): [file: string, offsets: number[]][] {
  const nodes = files.flatMap((file) => packageOf(snapshot, file) ?? [])
  const ownFiles = new Set(nodes.flatMap((node) => (node.path === pkg?.path ? node.files : [])))
  const likeLink = new RegExp(`[[*.]${name}[.\\]]`)
  const others = [...ownFiles].filter((file) => packageOf(snapshot, file)?.root)
  return [...new Set([...others, ...files])]
    .filter((file) => likeLink.test(textOf(snapshot, file) ?? ''))
    .map((file) => [file, linksTo(locator.outlineOf(file), name, ownFiles.has(file) ? undefined : pkg?.name)])
}

/** Where a name that starts at `pos` does so after the edits. */
export function offsetAfter(edits: readonly FileEdit[], file: string, pos: number): number {
  const earlier = edits.find((edit) => edit.file === file)?.edits.filter((edit) => edit.pos < pos) ?? []
  return earlier.reduce((offset, edit) => offset + edit.text.length - (edit.end - edit.pos), pos)
}
