import type { TextEdit } from '@gotc/rewrite'
import type { File } from '@gotc/syntax'
import { nodesAt } from '../focus/ancestors'
import type { Subject } from '../focus/subject'
import type { Reference } from '../indexes/occurrences'
import type { FileEdit } from '../places'
import { Locator } from '../sources/locator'

/** Writes a new name at each site, and where the doc comments of the declarations mention the old one as a name. */
export function editsFor(
  { snapshot, unit }: Subject,
  sites: readonly Reference[],
  oldName: string,
  newName: string,
): FileEdit[] {
  const locator = new Locator(snapshot, unit)
  const byFile = new Map<string, TextEdit[]>()
  for (const { file, pos, end, isDeclaration } of sites) {
    const edits = byFile.get(file) ?? []
    byFile.set(file, edits)
    const tree = isDeclaration ? locator.outlineOf(file) : undefined
    for (const at of tree ? mentionsInDoc(tree, pos, oldName) : [])
      if (!edits.some((edit) => edit.pos === at)) edits.push({ pos: at, end: at + oldName.length, text: newName })
    const isImportPath = tree?.imports.some(({ path }) => path.pos === pos)
    edits.push(isImportPath ? { pos, end: pos, text: `${newName} ` } : { pos, end, text: newName })
  }
  return Array.from(byFile, ([file, edits]) => ({ file, edits: edits.sort((a, b) => a.pos - b.pos) }))
}

/** A doc comment starts with the name, and links to it in brackets. Elsewhere the same letters may be just a word. */
function mentionsInDoc(file: File, pos: number, name: string): number[] {
  const [, declaration, group] = nodesAt(file, pos)
  const doc =
    (declaration && 'doc' in declaration ? declaration.doc : null) ?? (group?.kind === 'GenDecl' ? group.doc : null)
  if (!doc) return []
  const mention = new RegExp(`(?<=^//\\s+(?:(?:An?|The) )?)${name}(?![\\p{L}\\p{N}_])|(?<=\\[\\*?)${name}(?=\\])`, 'gu')
  return Array.from(file.text.slice(doc.pos, doc.end).matchAll(mention), ({ index }) => doc.pos + index)
}

/** Where a name that starts at `pos` does so after the edits. */
export function offsetAfter(edits: readonly FileEdit[], file: string, pos: number): number {
  const earlier = edits.find((edit) => edit.file === file)?.edits.filter((edit) => edit.pos < pos) ?? []
  return earlier.reduce((offset, edit) => offset + edit.text.length - (edit.end - edit.pos), pos)
}
