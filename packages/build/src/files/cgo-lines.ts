// The `#cgo` lines in the comment before `import "C"`. The go command reads them even while cgo is off.
import { type CommentGroup, type File, parseFile } from '@gotc/syntax'
import { importOf } from '../support/imports'
import { spotOf } from '../support/refusal'
import type { Site } from '../support/site'

const CGO_LINE = /^[ \t]*(#cgo[ \t].*)/gm
const VERBS = new Set(['CFLAGS', 'CPPFLAGS', 'CXXFLAGS', 'FFLAGS', 'LDFLAGS', 'pkg-config'])

export function judgeCgoLines(site: Site, path: string): void {
  const file = parseFile(path, site.reader.bytes(path), { importsOnly: true })
  for (const { pos: start, end } of preambleOf(file)?.list ?? []) {
    const text = file.text.slice(start + '//'.length, file.text[start + 1] === '*' ? end - '*/'.length : end)
    for (const { 0: whole, 1: line, index } of text.matchAll(CGO_LINE)) {
      const defect = defectOf(line.trim(), site.catalog.tags)
      const pos = start + '//'.length + index + whole.indexOf(line)
      if (defect)
        site.refuse(spotOf(file, { pos, end: pos + line.length }), 'InvalidCgoFile', `${defect}: ${line.trim()}`)
    }
  }
}

function preambleOf(file: File): CommentGroup | null | undefined {
  const spec = importOf(file, 'C')
  const alone = file.decls.find((decl) => decl.kind === 'GenDecl' && decl.specs.length === 1 && decl.specs[0] === spec)
  return spec?.doc ?? (alone?.kind === 'GenDecl' ? alone.doc : undefined)
}

/** A line is `#cgo [CONDITION...] VERB: ARGUMENT...`, and its verb counts only where one of its conditions holds. */
function defectOf(line: string, tags: ReadonlySet<string>): string | undefined {
  if (line === '#cgo' || /^#cgo\s+(?:noescape|nocallback)\s+\S+$/.test(line)) return undefined
  const conditions = line.split(':', 1)[0].trim().split(/\s+/).slice(1)
  const verb = conditions.pop()
  if (verb === undefined || !line.includes(':')) return 'invalid #cgo line'
  const applies = conditions.length === 0 || conditions.some((condition) => tags.has(condition))
  return applies && !VERBS.has(verb) ? 'invalid #cgo verb' : undefined
}
