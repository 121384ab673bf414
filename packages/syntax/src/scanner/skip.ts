import { NO_POS } from '../ast'
import { Char, codeAt } from './characters'
import type { Scanner } from './state'

/**
 * Finds the brace that closes the current one, without making tokens. Gives `NO_POS` if the block must be parsed
 * after all: it is visibly broken, or it has a line directive, which moves what follows.
 */
export function findClosingBrace(scanner: Pick<Scanner, 'text' | 'offset'>): number {
  const { text } = scanner
  let depth = 1
  for (let offset = scanner.offset; offset < text.length; offset++) {
    const code = text.charCodeAt(offset)
    if (code === Char.LeftBrace) {
      depth++
    } else if (code === Char.RightBrace) {
      if (--depth === 0) return offset
    } else if (
      code === Char.Slash ||
      code === Char.DoubleQuote ||
      code === Char.SingleQuote ||
      code === Char.Backquote
    ) {
      offset = code === Char.Slash ? lastOfComment(text, offset) : lastOfQuoted(text, offset, code)
      if (offset === NO_POS) break
    }
  }
  return NO_POS
}

/** The offset of a comment's last character; `slash` itself if it starts no comment. */
function lastOfComment(text: string, slash: number): number {
  const next = codeAt(text, slash + 1)
  if (next !== Char.Slash && next !== Char.Asterisk) return slash
  if (codeAt(text, slash + 2) === Char.LowerL && text.startsWith('line ', slash + 2)) return NO_POS
  if (next === Char.Slash) return text.indexOf('\n', slash)
  const closing = text.indexOf('*/', slash + 2)
  return closing < 0 ? NO_POS : closing + 1
}

function lastOfQuoted(text: string, opening: number, quote: number): number {
  if (quote === Char.Backquote) return text.indexOf('`', opening + 1)
  for (let offset = opening + 1; offset < text.length; offset++) {
    const code = text.charCodeAt(offset)
    if (code === quote) return offset
    if (code === Char.Newline) break
    if (code === Char.Backslash && codeAt(text, offset + 1) !== Char.Newline) offset++
  }
  return NO_POS
}
