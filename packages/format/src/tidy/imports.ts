// Imports on successive lines are sorted. This is done to the text, so that each takes its comments along.

import { type CommentGroup, commentText, type File, type ImportSpec, Token } from '@gotc/syntax'
import { Original } from '../source/original'
import { importPath } from './import-paths'

interface Entry {
  spec: ImportSpec
  path: string
  name: string
  before: CommentGroup[]
  after: CommentGroup[]
}

/** The file's text with its imports sorted and without duplicates, or `null` if that changes nothing. */
export function sortImports(file: File): string | null {
  if (file.imports.length < 2) return null
  const { text } = file
  const lastImport = file.decls.findLast((node) => node.kind === 'GenDecl' && node.tok === Token.Import)
  const lineEnd = text.indexOf('\n', lastImport?.end)
  const original = new Original(lineEnd < 0 ? text : text.slice(0, lineEnd), file.comments)
  let result = ''
  let copied = 0
  for (const entries of findRuns(file, original)) {
    const sorted = entries.toSorted(compare).filter((entry, index, all) => !isRedundant(entry, all[index + 1]))
    const isTidy = (entry: Entry, index: number): boolean =>
      entry === sorted[index] && !entry.after.some((group) => group.pos < entry.spec.end)
    if (entries.every(isTidy)) continue
    const [first, last] = [entries[0], entries[entries.length - 1]]
    result += text.slice(copied, (first.before[0] ?? first.spec).pos) + sorted.map(lineOf).join('\n')
    copied = Math.max(last.spec.end, last.after.at(-1)?.end ?? 0)
    while (/[ \t\r;]/.test(text[copied])) copied++
    if (text[copied] === ')') result += '\n'
  }
  return copied === 0 ? null : result + text.slice(copied)
}

function* findRuns(file: File, original: Original): Generator<Entry[]> {
  for (const node of file.decls) {
    if (node.kind !== 'GenDecl' || node.tok !== Token.Import) return
    const specs = node.specs.filter((spec) => spec.kind === 'ImportSpec')
    let start = 0
    for (let end = 1; end <= specs.length; end++) {
      if (end < specs.length && original.line(specs[end].pos) <= original.line(specs[end - 1].end) + 1) continue
      if (end - start > 1)
        yield withComments(
          specs.slice(start, end),
          original.groupsBetween(specs[start - 1]?.end ?? node.lparen, specs[end]?.pos ?? node.rparen),
          original,
        )
      start = end
    }
  }
}

/** A comment belongs to the import before it, unless it leads the line of the next. */
function withComments(specs: readonly ImportSpec[], groups: readonly CommentGroup[], original: Original): Entry[] {
  const entries = specs.map(
    (spec): Entry => ({ spec, path: importPath(spec.path.value), name: spec.name?.name ?? '', before: [], after: [] }),
  )
  const firstLine = original.line(specs[0].pos)
  const lastLine = original.line(specs[specs.length - 1].end)
  let index = 0
  for (const group of groups) {
    const line = original.line(group.pos)
    if (line < firstLine || original.line(group.end) > lastLine) continue
    while (index + 1 < specs.length && specs[index + 1].pos <= group.pos) index++
    if (group.pos < specs[index].pos) entries[index].before.push(group)
    else if (index + 1 < specs.length && leads(line, specs[index], specs[index + 1], original))
      entries[index + 1].before.push(group)
    else entries[index].after.push(group)
  }
  return entries
}

function leads(line: number, previous: ImportSpec, next: ImportSpec, original: Original): boolean {
  return original.line(previous.pos) < line && original.line(next.pos) === line
}

function compare(a: Entry, b: Entry): number {
  return (
    compareText(a.path, b.path) ||
    compareText(a.name, b.name) ||
    compareText(commentText(a.spec.comment), commentText(b.spec.comment))
  )
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** A duplicate goes, unless it has a comment. */
function isRedundant(entry: Entry, next: Entry | undefined): boolean {
  return entry.path === next?.path && entry.name === next.name && entry.before.length + entry.after.length === 0
}

function lineOf({ spec, name, before, after }: Entry): string {
  const texts = (groups: CommentGroup[]): string[] => groups.flatMap(({ list }) => list.map(({ text }) => text))
  return `\t${[...texts(before), name, spec.path.value, ...texts(after)].join(' ')}`
}
