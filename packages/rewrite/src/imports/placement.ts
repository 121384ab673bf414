// Where a new import goes: among its nearest relatives, in order, or else in a group of its own.

import { type Decl, type GenDecl, type ImportSpec, NO_POS, Token } from '@gotc/syntax'
import type { Changes } from '../editing/changes'
import { create } from '../nodes/create'
import { literal } from '../nodes/leaves'
import { withOrigin } from '../nodes/origin'
import { looksStandard, pathOf } from '../nodes/paths'
import { slotOf } from '../nodes/slots'
import { extentOf, type SourceText } from '../source/source-text'
import type { Import } from './usage'

/** The groups that goimports keeps apart, in their order. */
export function groupOf(path: string): number {
  return path.startsWith('appengine') ? 2 : looksStandard(path) ? 0 : 1
}

export function compareImports(a: ImportSpec, b: ImportSpec): number {
  const [first, second] = [pathOf(a), pathOf(b)]
  return groupOf(first) - groupOf(second) || (first < second ? -1 : first > second ? 1 : 0)
}

export function importSpec({ path, name }: Import): ImportSpec {
  return create('ImportSpec', { name: name === undefined ? null : create('Ident', { name }), path: literal(path) })
}

/** An import of `C` is left by itself, as the comment above it is its C code. */
export function isOrdinaryImport(decl: Decl): decl is GenDecl {
  return decl.kind === 'GenDecl' && decl.tok === Token.Import && specsOf(decl).every((spec) => pathOf(spec) !== 'C')
}

function specsOf(decl: GenDecl): ImportSpec[] {
  return decl.specs.filter((spec) => spec.kind === 'ImportSpec')
}

/** The specs of a declaration, parted where a line lies between two. */
export function runsOf(decl: GenDecl, { text }: SourceText): ImportSpec[][] {
  const runs: ImportSpec[][] = []
  let end = 0
  for (const spec of specsOf(decl)) {
    if (runs.length === 0 || /\n[^\n]*\n/.test(text.slice(end, spec.pos))) runs.push([])
    runs[runs.length - 1].push(spec)
    end = extentOf(spec).end
  }
  return runs
}

export function addImports(specs: readonly ImportSpec[], changes: Changes, source: SourceText): void {
  if (specs.length === 0) return
  const sorted = specs.toSorted(compareImports)
  const { file } = source
  const decls = source.slotOf(file, 'decls', undefined)
  const decl = file.decls.filter(isOrdinaryImport).find((it) => it.specs.length > 0 && !changes.covers(it, decls))
  if (decl === undefined) {
    const last = file.decls.findLastIndex((it) => it.kind === 'GenDecl' && it.tok === Token.Import)
    const nodes = [create('GenDecl', { tok: Token.Import, specs: grouped(sorted) })]
    changes.insertFirst(decls, last < 0 ? { index: 0, side: 'before', nodes } : { index: last, side: 'after', nodes })
    return
  }

  const slot = source.slotOf(decl, 'specs', decls)
  const runs = runsOf(decl, source)
    .map((run) => run.filter((spec) => !changes.deletes(spec)))
    .filter((run) => run.length > 0)
  if (runs.length === 0) {
    changes.insert(slot, { index: 0, side: 'before', nodes: grouped(sorted) })
    return
  }
  const places = sorted.map((spec) => ({ spec, ...placeFor(spec, runs) }))
  for (const anchor of new Set(places.map((it) => it.anchor))) {
    for (const side of ['before', 'after'] as const) {
      const nodes = places.filter((it) => it.anchor === anchor && it.side === side).map(({ spec }) => spec)
      const nearest = nodes.at(side === 'before' ? -1 : 0)
      if (nearest === undefined) continue
      const isApart = groupOf(pathOf(nearest)) !== groupOf(pathOf(anchor))
      changes.insert(slot, { index: decl.specs.indexOf(anchor), side, nodes: grouped(nodes), isApart })
    }
  }
}

function placeFor(spec: ImportSpec, runs: readonly ImportSpec[][]): { anchor: ImportSpec; side: 'before' | 'after' } {
  const path = pathOf(spec)
  const kinship = (other: ImportSpec): number =>
    groupOf(pathOf(other)) === groupOf(path) ? 1 + sharedElements(path, pathOf(other)) : 0
  const scores = runs.map((run) => Math.max(...run.map(kinship)))
  const best = Math.max(...scores)
  const run = best > 0 ? runs[scores.indexOf(best)].filter(kinship) : runs[groupOf(path) === 0 ? 0 : runs.length - 1]
  const previous = run.findLast((other) => compareImports(other, spec) <= 0)
  return previous === undefined ? { anchor: run[0], side: 'before' } : { anchor: previous, side: 'after' }
}

export function sharedElements(a: string, b: string): number {
  const [first, second] = [a.split('/'), b.split('/')]
  const differing = first.findIndex((element, index) => element !== second[index])
  return differing < 0 ? first.length : differing
}

/** Sorted specs, with an empty line where the group changes. */
function grouped(specs: readonly ImportSpec[]): ImportSpec[] {
  const slot = slotOf(create('GenDecl', { tok: Token.Import }), 'specs')
  return specs.map((spec, index) => {
    if (index === 0 || groupOf(pathOf(spec)) === groupOf(pathOf(specs[index - 1]))) return spec
    return withOrigin({ ...spec, pos: NO_POS }, { kind: 'template', pieces: ['\n', { nodes: [spec], slot }], slot })
  })
}
