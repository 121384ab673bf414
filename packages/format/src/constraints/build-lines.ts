// Build lines are gathered where the go command looks for them, and `// +build` lines are made to agree with the
// `//go:build` line. This is done to the finished text.

import { type Comment, type File, parseFile } from '@gotc/syntax'
import { parseConstraint } from '@gotc/syntax/internal'
import { join, printConstraint } from './expression'
import { parsePlusBuild, printPlusBuild } from './plus-build'

const GO_BUILD = /^\/\/go:build(?:\s|$)/
const PLUS_BUILD = /^\/\/\s*\+build(?:\s|$)/

/** @param source The file that `text` was made from. */
export function placeBuildLines(text: string, source: File): string {
  const written = buildComments(source)
  const last = written.at(-1)
  if (!last || (written.length === 1 && isInPlace(last, source, text))) return text
  const comments = buildComments(
    parseFile('', text, { importsOnly: last.pos < source.package, experiments: ['tuples'] }),
  )
  if (comments.length === 0) return text

  const headerEnd = endOfHeader(text)
  const first = comments.find(({ text, pos }) => pos < headerEnd && GO_BUILD.test(text)) ?? comments[0]
  const place = Math.min(headerEnd, lineStart(text, first.pos))
  const kept: string[] = []
  let copied = place
  for (const { pos, end } of comments) {
    const start = lineStart(text, pos)
    // A line above that place stays, and so does a comment after code, though both count.
    if (start < place || text.slice(start, pos).trim() !== '') continue
    kept.push(text.slice(copied, start))
    copied = end + 1
  }
  const rest = closeUp([...kept, text.slice(copied)]).replace(/\n\n$/, '\n')
  return `${text.slice(0, place)}${rewrite(comments.map((comment) => comment.text)).join('\n')}\n\n${rest}`
}

/** The usual case, which needs no second parse: the text starts as the source did, with a tidy line that is set off. */
function isInPlace({ text: line, pos, end }: Comment, source: File, text: string): boolean {
  const isUnmoved = text.startsWith(source.text.slice(0, end)) && text.startsWith('\n\n', end)
  return isUnmoved && lineStart(text, pos) === pos && pos < endOfHeader(text) && rewrite([line]).join('\n') === line
}

function buildComments({ text, comments }: File): Comment[] {
  const found: Comment[] = []
  if (!text.includes(':build') && !text.includes('+build')) return found
  for (const { list } of comments) {
    for (const comment of list) if (GO_BUILD.test(comment.text) || PLUS_BUILD.test(comment.text)) found.push(comment)
  }
  return found
}

/** The place after the last empty line among the `//` comments that start the file. */
function endOfHeader(text: string): number {
  let end = 0
  for (let start = 0; text[start] === '\n' || text.startsWith('//', start); start = text.indexOf('\n', start) + 1) {
    if (text[start] === '\n') end = start + 1
  }
  return end
}

function lineStart(text: string, pos: number): number {
  return text.lastIndexOf('\n', pos) + 1
}

/** Joins what stood around the removed lines, without leaving two empty ones. */
function closeUp(parts: readonly string[]): string {
  let text = ''
  let ending = '\n\n'
  for (const part of parts) {
    const added = ending === '\n\n' && part.startsWith('\n') ? part.slice(1) : part
    text += added
    ending = (ending + added).slice(-2)
  }
  return text
}

/** Lines that are malformed, or that compete, are kept as they are. */
function rewrite(lines: readonly string[]): string[] {
  const modern = lines.filter((line) => GO_BUILD.test(line))
  const legacy = lines.filter((line) => PLUS_BUILD.test(line))
  const parsed =
    modern.length > 0
      ? modern.map((line) => parseConstraint(line.replace(GO_BUILD, '')))
      : legacy.map((line) => parsePlusBuild(line.replace(PLUS_BUILD, '')))
  const parts = parsed.filter((part) => part !== null && 'kind' in part)
  if (modern.length > 1 || parts.length < parsed.length) return [...modern, ...legacy]
  const constraint = join('and', parts)
  return [`//go:build ${printConstraint(constraint)}`, ...(legacy.length > 0 ? printPlusBuild(constraint) : [])]
}
