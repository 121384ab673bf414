import { type File, type GenDecl, type ImportSpec, type ParseError, parseFile, type Spec } from '@gotc/syntax'
import { Changes } from '../editing/changes'
import { editsFor } from '../editing/slot-edits'
import { applyEdits, mergedEdits, type TextEdit } from '../editing/text-edits'
import { Writer } from '../editing/writer'
import { assumedName, pathOf } from '../nodes/paths'
import { notGo } from '../printing/layout'
import { extentOf, SourceText } from '../source/source-text'
import { addImports, compareImports, groupOf, importSpec, isOrdinaryImport, runsOf } from './placement'
import { type OrganizeOptions, resolveImports } from './resolve'

/** The result of `organizeImports`. */
export interface OrganizedImports {
  /** With errors, it is the source. */
  readonly text: string
  readonly errors: readonly ParseError[]
}

/**
 * Removes a file's unused imports, adds the missing ones, and groups them in one declaration as goimports does. Nothing
 * else changes, so `format` of `@gotc/format` usually follows. It never throws on bad Go.
 */
export function organizeImports(source: string, options: OrganizeOptions = {}): OrganizedImports {
  const parse = (text: string): File => parseFile('', text, { experiments: options.experiments })
  const file = parse(source)
  if (file.errors.length > 0) return { text: source, errors: file.errors }
  const edited = (before: File, edits: readonly TextEdit[]): File => {
    const after = edits.length === 0 ? before : parse(applyEdits(before.text, edits))
    // Callers write the result over the source.
    if (after.errors.length > 0) throw notGo(after.text, after.errors[0])
    return after
  }
  const resolved = edited(file, importEdits(file, options))
  return { text: edited(resolved, groupingEdits(resolved)).text, errors: [] }
}

function importEdits(file: File, options: OrganizeOptions): TextEdit[] {
  const { imports, unused, found } = resolveImports(file, options)
  const source = new SourceText(file)
  const changes = new Changes(source)
  const merged = file.decls
    .filter(isOrdinaryImport)
    .filter((decl, index) => decl.specs.length === 0 || index > 0)
    .filter((decl) => !hasLooseComments(decl, file, unused))
  const moved: ImportSpec[] = []
  for (const { spec, path, name } of imports) {
    const place = source.placeOf(spec)
    if (place === undefined) continue
    const needsName = spec.name === null && name !== assumedName(path)
    const named = needsName ? { ...importSpec({ path, name }), doc: spec.doc, comment: spec.comment } : spec
    if (merged.some((decl) => decl === place.slot.parent)) {
      if (!unused.has(spec)) moved.push(named)
    } else if (unused.has(spec)) changes.replace(place, 1, [])
    else if (needsName) changes.replace(place, 1, [named])
  }
  for (const decl of merged) {
    const place = source.placeOf(decl)
    if (place !== undefined) changes.replace(place, 1, [])
  }
  addImports([...moved, ...found.map(importSpec)], changes, source)
  const writer = new Writer(source, { home: undefined, sources: [source], nameOf: ({ name }) => name }, undefined)
  return mergedEdits(editsFor(changes, writer))
}

/** Comments that no spec takes along would be lost if the specs moved. */
function hasLooseComments({ pos, end, specs }: GenDecl, { comments }: File, unused: ReadonlySet<Spec>): boolean {
  const owned = new Set(specs.flatMap((spec) => [unused.has(spec) ? null : spec.doc, spec.comment]))
  return comments.some((group) => pos < group.pos && group.pos < end && !owned.has(group))
}

/** A run of lines that mixes groups is sorted, and parted by empty lines. */
function groupingEdits(file: File): TextEdit[] {
  const source = new SourceText(file)
  return file.decls
    .filter(isOrdinaryImport)
    .flatMap((decl) => runsOf(decl, source))
    .filter((run) => new Set(run.map(groupOfSpec)).size > 1)
    .map((run) => regrouped(run, source))
}

function regrouped(run: readonly ImportSpec[], source: SourceText): TextEdit {
  const { newline } = source
  // Each spec has the text up to its semicolon or the end of its line, so that no comment is lost.
  const ends = run.map((spec) => {
    const next = source.nextToken(spec.end)
    return Math.max(extentOf(spec).end, source.text[next] === ';' ? next : 0)
  })
  const last = ends.length - 1
  const endsLine = source.endOfLineAfter(ends[last]) !== undefined
  if (!endsLine) ends[last] = source.nextToken(ends[last])
  const lines = run
    .map((spec, index) => ({ spec, text: source.text.slice(index === 0 ? spec.pos : ends[index - 1], ends[index]) }))
    .sort((a, b) => compareImports(a.spec, b.spec))
    .map(({ spec, text }) => ({ group: groupOfSpec(spec), text: text.replace(/^[\s;]+/, '') }))
  const gapBefore = (index: number): string =>
    index === 0 ? '' : `${newline.repeat(lines[index].group === lines[index - 1].group ? 1 : 2)}\t`
  const text = lines.map((line, index) => gapBefore(index) + line.text).join('')
  const { pos } = run[0]
  return endsLine
    ? { pos, end: ends[last], text }
    : { pos, end: source.skipSemicolon(ends[last]), text: text + newline }
}

function groupOfSpec(spec: ImportSpec): number {
  return groupOf(pathOf(spec))
}
