// Imports on successive lines are sorted. The lines stay where they are: each import takes the position of the one
// whose place it gets, and brings its comments along.

import { type CommentGroup, commentText, type File, type GenDecl, type ImportSpec, NO_POS, Token } from '@gotc/syntax'
import { compareText } from '@gotc/syntax/internal'
import { Original } from '../source/original'
import { importPath } from './import-paths'

interface Entry {
  spec: ImportSpec
  path: string
  name: string
  before: CommentGroup[]
  after: CommentGroup[]
}

/** Sorts the imports of the tree, and drops duplicates. Gives the original without the line breaks that this frees. */
export function sortImports(file: File): Original {
  const original = new Original(file.text, file.comments)
  const freed = new Set<number>()
  for (const node of file.decls) {
    if (node.kind !== 'GenDecl' || node.tok !== Token.Import) break
    if (node.lparen === NO_POS || node.specs.length === 0) continue
    const runs = findRuns(node, original).map((specs) => entriesOf(specs, original))
    node.specs = runs.flatMap((entries) => sortRun(entries, original, freed))

    // All that stands between the last import's line and the `)` counts as one line.
    let line = original.line(node.specs[node.specs.length - 1].pos)
    while (freed.has(line)) line++
    for (line++; line < original.line(node.rparen); line++) freed.add(line)
  }
  const { comments } = file
  if (comments.some(({ pos }, index) => index > 0 && pos < comments[index - 1].pos))
    comments.sort((a, b) => a.pos - b.pos)
  return freed.size === 0 ? original : new Original(joinLines(original, freed), file.comments)
}

function findRuns({ specs }: GenDecl, original: Original): ImportSpec[][] {
  const runs: ImportSpec[][] = []
  let lastLine = Number.NEGATIVE_INFINITY
  for (const spec of specs.filter((spec) => spec.kind === 'ImportSpec')) {
    if (original.line(spec.pos) > lastLine + 1) runs.push([])
    runs[runs.length - 1].push(spec)
    lastLine = original.line(spec.end)
  }
  return runs
}

/** A comment belongs to the import before it, unless it leads the line below. */
function entriesOf(specs: readonly ImportSpec[], original: Original): Entry[] {
  const entries = specs.map(
    (spec): Entry => ({ spec, path: importPath(spec.path.value), name: spec.name?.name ?? '', before: [], after: [] }),
  )
  const start = original.lines.lineStart(original.line(specs[0].pos))
  const end = original.lines.lineStart(original.line(specs[specs.length - 1].end) + 1)
  let index = 0
  for (const group of original.groupsBetween(start, end)) {
    if (group.end > end) break
    while (index + 1 < specs.length && specs[index + 1].pos <= group.pos) index++
    const isBelow = original.line(group.pos) === original.line(specs[index].pos) + 1
    if (index === 0 && group.pos < specs[0].pos) entries[0].before.push(group)
    else if (isBelow && index + 1 < specs.length) entries[++index].before.push(group)
    else entries[index].after.push(group)
  }
  return entries
}

/** Adds the lines of duplicates to `freed`. */
function sortRun(entries: readonly Entry[], original: Original, freed: Set<number>): ImportSpec[] {
  if (entries.length === 1) return [entries[0].spec]
  const places = entries.map(({ spec }) => ({ pos: spec.pos, end: spec.end }))
  const kept = entries.toSorted(compare).filter((entry, index, sorted) => {
    const isKept = !isRedundant(entry, sorted[index + 1])
    if (!isKept) freed.add(original.line(entry.spec.pos))
    return isKept
  })
  return kept.map(({ spec, before, after }, index) => {
    const { pos, end } = places[index]
    for (const part of [spec, spec.name, spec.path]) if (part) Object.assign(part, { pos, end })
    for (const group of before) moveGroup(group, pos - 1)
    for (const group of after) moveGroup(group, end)
    return spec
  })
}

function moveGroup(group: CommentGroup, pos: number): void {
  for (const node of [group, ...group.list]) Object.assign(node, { pos, end: pos })
}

function compare(a: Entry, b: Entry): number {
  return (
    compareText(a.path, b.path) ||
    compareText(a.name, b.name) ||
    compareText(commentText(a.spec.comment), commentText(b.spec.comment))
  )
}

/** A duplicate goes, unless it has a comment. */
function isRedundant({ path, name, spec }: Entry, next: Entry | undefined): boolean {
  return path === next?.path && name === next.name && spec.comment === null
}

/** The text with a space for the line break after each of these lines, so that offsets stay as they are. */
function joinLines({ text, lines }: Original, joined: ReadonlySet<number>): string {
  let result = ''
  for (const line of [...joined].sort((a, b) => a - b)) {
    if (line < lines.lineCount) result += `${text.slice(result.length, lines.lineStart(line + 1) - 1)} `
  }
  return result + text.slice(result.length)
}
