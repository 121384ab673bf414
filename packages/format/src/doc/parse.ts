import { trim } from '../source/spaces'
import { dedent, isIndented, listMarker, looksLikeTitle, markedTitle } from './lines'
import type { Block, Doc, LinkDefinition, List, Paragraph } from './model'
import { findSpans, type Span } from './spans'

const LINK_DEFINITION = /^\[((?:(?!\]:).)*)\]:[ \t]\s*((?:file|ftp|gopher|https?|mailto|nntp):\/\/.*)$/s

export function parseDoc(text: readonly string[]): Doc {
  const lines = dedent(text)
  const links: LinkDefinition[] = []
  const blocks = findSpans(lines).flatMap((span) => parseBlock(lines, span, links))
  return { blocks, links }
}

function parseBlock(all: readonly string[], span: Span, links: LinkDefinition[]): Block[] {
  const lines = all.slice(span.start, span.end)
  if (span.isIndented) {
    if (listMarker(lines[0])) return [parseList(lines, all[span.start - 1] === '', links)]
    return [{ kind: 'code', lines: dedent(lines) }]
  }
  const title = lines.length === 1 ? titleAt(all, span.start) : null
  return title === null ? parseParagraph(lines, links) : [{ kind: 'heading', title }]
}

/** A title without its mark must stand alone, between other text and a paragraph. */
function titleAt(lines: readonly string[], index: number): string | null {
  const line = lines[index]
  const standsAlone = lines[index - 1] === '' && lines[index + 1] === '' && !isIndented(lines[index + 2])
  return markedTitle(line) ?? (standsAlone && looksLikeTitle(line) ? trim(line) : null)
}

/** A paragraph of nothing but link definitions goes to `links`. */
function parseParagraph(lines: string[], links: LinkDefinition[]): Paragraph[] {
  const definitions = lines.map((line) => LINK_DEFINITION.exec(line)).filter((match) => match !== null)
  if (definitions.length < lines.length) return [{ kind: 'paragraph', lines }]
  for (const [, text, url] of definitions) links.push({ text, url: trim(url) })
  return []
}

function parseList(lines: readonly string[], isSetOff: boolean, links: LinkDefinition[]): List {
  const list: List = { kind: 'list', items: [], isSetOff, isLoose: lines.includes('') }
  const isNumbered = listMarker(lines[0])?.number !== ''
  let pending: string[] = []
  const endParagraph = (): void => {
    list.items.at(-1)?.paragraphs.push(...parseParagraph(pending, links))
    pending = []
  }
  for (const line of lines) {
    const marker = listMarker(line)
    // A marker of the other sort is just text.
    if (marker && (marker.number !== '') === isNumbered) {
      endParagraph()
      list.items.push({ number: marker.number, paragraphs: [] })
      pending.push(trim(marker.text))
    } else if (line === '') {
      endParagraph()
    } else {
      pending.push(trim(line))
    }
  }
  endParagraph()
  return list
}
