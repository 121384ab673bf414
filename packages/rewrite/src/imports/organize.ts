import { type File, type ImportSpec, type ParseError, parseFile } from '@gotc/syntax'
import { isExported } from '@gotc/types'
import { Changes } from '../editing/changes'
import { editsFor } from '../editing/slot-edits'
import { applyEdits, mergedEdits, type TextEdit } from '../editing/text-edits'
import { Writer } from '../editing/writer'
import { assumedName, mayImport, pathOf } from '../nodes/paths'
import { extentOf, SourceText } from '../source/source-text'
import type { PackageCatalog } from './catalog'
import { addImports, compareImports, groupOf, importSpec, isOrdinaryImport, runsOf, sharedElements } from './placement'
import { declaredNames } from './scopes'
import { type Import, Usage } from './usage'

/** Options of `organizeImports`. */
export interface OrganizeOptions {
  /** Where missing imports are looked for. Without it, none is added. */
  readonly catalog?: PackageCatalog
  /** The import path of the file's package. It decides which `internal` packages are in reach, and which are nearest. */
  readonly path?: string
  /** The other files in its folder. Those of its package tell what is declared, and what is usually imported. */
  readonly siblings?: () => Iterable<File>
  /** The language experiments that are on. */
  readonly experiments?: readonly string[]
}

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
  const { catalog, path: home } = options
  const usage = new Usage(file, {
    home,
    declares: () => false,
    packageName: (path) => catalog?.nameOf(path),
    lacks: () => false,
  })
  const { found, unknown } = findMissing(file, usage, options)
  const unused = new Set(
    usage
      .unusedImports(unknown.length > 0)
      .filter(({ name }) => name !== '.')
      .map(({ spec }) => spec),
  )

  const source = new SourceText(file)
  const changes = new Changes(source)
  const later = file.decls.filter(isOrdinaryImport).slice(1)
  const moved: ImportSpec[] = []
  for (const { spec, path, name } of usage.imports) {
    const place = source.placeOf(spec)
    if (place === undefined) continue
    const needsName = spec.name === null && name !== assumedName(path)
    const named = needsName ? { ...importSpec({ path, name }), doc: spec.doc, comment: spec.comment } : spec
    const { parent } = place.slot
    if (parent.kind === 'GenDecl' && later.includes(parent)) {
      // The comment above a lone import is about it.
      const doc = parent.specs.length === 1 ? (parent.doc ?? spec.doc) : spec.doc
      if (!unused.has(spec)) moved.push(doc === spec.doc ? named : { ...named, doc })
    } else if (unused.has(spec)) changes.replace(place, 1, [])
    else if (needsName) changes.replace(place, 1, [named])
  }
  for (const decl of later) {
    const place = source.placeOf(decl)
    if (place !== undefined) changes.replace(place, 1, [])
  }
  addImports([...moved, ...found.map(importSpec)], changes, source)
  return mergedEdits(
    editsFor(changes, new Writer(source, { home, sources: [source], nameOf: ({ name }) => name }, undefined)),
  )
}

function findMissing(file: File, usage: Usage, options: OrganizeOptions): { found: Import[]; unknown: string[] } {
  const result = { found: [] as Import[], unknown: [] as string[] }
  const { missing } = usage
  if (missing.length === 0) return result
  const siblings = [...(options.siblings?.() ?? [])].filter(({ name }) => name.name === file.name.name)
  const declared = new Set(siblings.flatMap(declaredNames))
  for (const name of missing.filter((it) => !declared.has(it))) {
    const members = [...(usage.qualifiers.get(name) ?? [])]
    if (!members.every(isExported)) continue
    const path = findPackage(name, members, siblings, options, file.name.name.endsWith('_test'))
    if (path === undefined) result.unknown.push(name)
    else {
      const isPlain = name === assumedName(path) && name === (options.catalog?.nameOf(path) ?? name)
      result.found.push({ path, name: isPlain ? undefined : name })
    }
  }
  return result
}

/** A package that has all the members: one that a sibling imports under the name, or else the nearest of the first tier. */
function findPackage(
  name: string,
  members: readonly string[],
  siblings: readonly File[],
  { catalog, path: home }: OrganizeOptions,
  isExternalTest: boolean,
): string | undefined {
  const hasMembers = (path: string): boolean => members.every((member) => catalog?.exports(path, member))
  for (const spec of siblings.flatMap(({ imports }) => imports)) {
    const path = pathOf(spec)
    const actual = catalog?.nameOf(path)
    if (
      path !== 'C' &&
      (spec.name?.name ?? actual ?? assumedName(path)) === name &&
      (actual === undefined || hasMembers(path))
    )
      return path
  }
  for (const tier of catalog?.tiers() ?? []) {
    const candidates = [...tier].filter(
      (path) => suggests(path, name) && (path !== home || isExternalTest) && mayImport(home ?? 'a.b', path),
    )
    const path = candidates.sort(byNearnessTo(home)).find((it) => catalog?.nameOf(it) === name && hasMembers(it))
    if (path !== undefined) return path
  }
  return undefined
}

/** Only packages whose name is in the last two elements of their path are looked at, give or take case and hyphens. */
function suggests(path: string, name: string): boolean {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '')
  return plain(path.split('/').slice(-2).join('/')).includes(plain(name))
}

function byNearnessTo(home = ''): (a: string, b: string) => number {
  return (a, b) => sharedElements(home, b) - sharedElements(home, a) || a.length - b.length || (a < b ? -1 : 1)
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
