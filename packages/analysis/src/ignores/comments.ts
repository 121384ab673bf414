/** Finds the comments that silence findings, and what each covers. */
import type { Inspector } from '@gotc/inspector'
import { type File, LineIndex, Scanner, type Span, Token } from '@gotc/syntax'
import type { TextFile } from '../analyzer'

export interface Ignore extends Span {
  /** The analyzers that it names, or `undefined` if it is for all of them. */
  readonly names: readonly string[] | undefined
  /** Whether it is a `//nolint`. Other tools read those too, so none is ever reported. */
  readonly isForeign: boolean
  readonly hasReason: boolean
  /** Where the findings that it silences start. */
  readonly covers: Span
}

const OWN = /^\/\/\s*gotc:ignore(?:\s+((?:[^\s,]+,\s*)*[^\s,]*)(.*))?$/s
const NOLINT = /^\/\/\s*nolint(?::\s*((?:[\w-]+\s*,\s*)*[\w-]+)|\s|$)/
const ALL_OF_VET = /^(?:all|govet|vet)$/

/** Trees may have been parsed without comments, so the few texts that could have an ignore are scanned again. */
export function ignoresIn(file: File | TextFile, inspector: Inspector, nolint: boolean): Ignore[] {
  const { text } = file
  if (!text.includes('gotc:ignore') && !(nolint && text.includes('nolint'))) return []
  const lines = new LineIndex(text)
  const lineAround = (pos: number): Span => {
    const line = lines.lineAt(pos)
    return { pos: lines.lineStart(line), end: lines.lineEnd(line) + 1 }
  }
  const ignores: Ignore[] = []
  const awaitingCode: Omit<Ignore, 'covers'>[] = []
  const scanner = new Scanner(text)
  let codeEnd = 0
  for (let token = Token.Comment; token !== Token.EOF; ) {
    token = scanner.next()
    const { pos, end } = scanner
    if (token === Token.Comment) {
      const found = parse(scanner.text, nolint)
      if (found && codeEnd > lineAround(pos).pos) ignores.push({ ...found, pos, end, covers: lineAround(pos) })
      else if (found) awaitingCode.push({ ...found, pos, end })
    } else if (end > pos || token === Token.EOF) {
      for (const ignore of awaitingCode.splice(0)) {
        const reach = Math.max(lineAround(pos).end, 'kind' in file ? endOfNodeAt(file, pos, inspector) : 0)
        ignores.push({ ...ignore, covers: { pos: lineAround(ignore.pos).pos, end: reach } })
      }
      codeEnd = end
    }
  }
  return ignores
}

function parse(comment: string, nolint: boolean): Omit<Ignore, 'covers' | keyof Span> | undefined {
  const own = OWN.exec(comment)
  if (own) return { names: listOf(own[1] ?? ''), isForeign: false, hasReason: /[\p{L}\p{N}]/u.test(own[2] ?? '') }
  const foreign = nolint && NOLINT.exec(comment)
  if (!foreign) return undefined
  const names = listOf(foreign[1] ?? 'all')
  return { names: names.some((name) => ALL_OF_VET.test(name)) ? undefined : names, isForeign: true, hasReason: true }
}

function listOf(names: string): string[] {
  return names.split(/[\s,]+/).filter(Boolean)
}

/** Of the largest node that starts there. The package clause stands for the whole file. */
function endOfNodeAt(file: File, pos: number, inspector: Inspector): number {
  if (pos === file.package) return file.text.length
  let end = pos
  for (let cursor = inspector.findByPosition(file, pos); cursor?.node.pos === pos; cursor = cursor.parent) {
    end = cursor.node.end
  }
  return end
}
