import { type File, type GenDecl, type ImportSpec, type ParseError, parseFile } from '@gotc/syntax'
import { Changes } from '../editing/changes'
import { editsFor } from '../editing/slot-edits'
import { applyEdits, mergedEdits, type TextEdit } from '../editing/text-edits'
import { Writer } from '../editing/writer'
import { assumedName, pathOf } from '../nodes/paths'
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
  const edits = importEdits(file, options)
  const text = applyEdits(source, edits)
  return { text: applyEdits(text, groupingEdits(edits.length === 0 ? file : parse(text))), errors: [] }
}

function importEdits(file: File, options: OrganizeOptions): TextEdit[] {
  const { imports, unused, found } = resolveImports(file, options)
  const source = new SourceText(file)
  const changes = new Changes(source)
  const merged = file.decls
    .filter(isOrdinaryImport)
    .filter((decl, index) => decl.specs.length === 0 || index > 0)
    .filter((decl) => !hasLooseComments(decl, file))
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

/** Comments that belong to no spec would be lost if the specs moved. */
function hasLooseComments({ pos, end, specs }: GenDecl, { comments }: File): boolean {
  const owned = new Set(specs.flatMap(({ doc, comment }) => [doc, comment]))
  return comments.some((group) => pos < group.pos && group.pos < end && !owned.has(group))
}

/** A run of lines that mixes groups is sorted, and parted by empty lines. */
function groupingEdits(file: File): TextEdit[] {
  const source = new SourceText(file)
  const runs = file.decls.filter(isOrdinaryImport).flatMap((decl) => runsOf(decl, source))
  const group = (spec: ImportSpec): number => groupOf(pathOf(spec))
  return runs
    .filter((run) => new Set(run.map(group)).size > 1)
    .map((run) => {
      // Each spec has the text up to the end of its line, so that no comment is lost.
      const ends = run.map((spec) => extentOf(spec).end)
      const lines = run.map((spec, index) => ({
        spec,
        text: file.text.slice(index === 0 ? spec.pos : ends[index - 1], ends[index]).replace(/^[\s;]+/, ''),
      }))
      const sorted = lines.sort((a, b) => compareImports(a.spec, b.spec))
      const gapBefore = (index: number): string =>
        index === 0
          ? ''
          : `${source.newline.repeat(group(sorted[index].spec) === group(sorted[index - 1].spec) ? 1 : 2)}\t`
      const last = ends[ends.length - 1]
      const closing = source.endOfLineAfter(last) === undefined ? source.newline : ''
      return {
        pos: run[0].pos,
        end: last,
        text: sorted.map(({ text }, index) => gapBefore(index) + text).join('') + closing,
      }
    })
}
