import type { Block, Doc, List, Paragraph } from './model'
import { bracketedTexts, curlQuotes } from './prose'

/** Gives lines without comment markers. */
export function printDoc({ blocks, links }: Doc): string[] {
  const lines = blocks.flatMap((block, index) => {
    const isSetOff = index > 0 && (block.kind !== 'list' || block.isSetOff || isLoose(block))
    return isSetOff ? ['', ...printBlock(block)] : printBlock(block)
  })
  if (links.length === 0) return lines

  // Link definitions come last: those in use, and then the others. Of two with one text, the first is in use.
  const wanted = new Set(blocks.flatMap(paragraphsOf).flatMap(({ lines }) => bracketedTexts(lines.join('\n'))))
  const used = new Set(links.filter(({ text }) => wanted.delete(text)))
  const sections = [[...used], links.filter((link) => !used.has(link))].filter((section) => section.length > 0)
  return lines.concat(sections.flatMap((section) => ['', ...section.map(({ text, url }) => `[${text}]: ${url}`)]))
}

function paragraphsOf(block: Block): Paragraph[] {
  if (block.kind === 'list') return block.items.flatMap((item) => item.paragraphs)
  return block.kind === 'paragraph' ? [block] : []
}

function printBlock(block: Block): string[] {
  switch (block.kind) {
    case 'paragraph':
      return block.lines.map(curlQuotes)
    case 'heading':
      return [`# ${block.title}`]
    case 'code':
      return block.lines.map((line) => line && `\t${line}`)
    case 'list':
      return printList(block)
  }
}

function isLoose(list: List): boolean {
  return list.isLoose || list.items.some((item) => item.paragraphs.length !== 1)
}

function printList(list: List): string[] {
  const between = isLoose(list) ? [''] : []
  return list.items.flatMap(({ number, paragraphs }, index) => {
    const [first = '', ...rest] = paragraphs.flatMap((paragraph) => ['', ...printBlock(paragraph)]).slice(1)
    const marker = number === '' ? '  - ' : ` ${number}. `
    return [...(index > 0 ? between : []), marker + first, ...rest.map((line) => line && `    ${line}`)]
  })
}
