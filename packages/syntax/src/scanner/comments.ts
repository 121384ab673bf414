import { Token } from '../token'
import { Char, codeAt } from './characters'
import { lexicalError } from './errors'
import { applyLineDirective } from './line-directives'
import type { Scanner } from './state'

/** Scans the `//` or `/*` comment at `start`. */
export function scanComment(scanner: Scanner, start: number): Token {
  const { text } = scanner
  const mayBeDirective = codeAt(text, start + 2) === Char.LowerL && text.startsWith('line ', start + 2)
  if (text.charCodeAt(start + 1) === Char.Slash) {
    const newline = text.indexOf('\n', start + 2)
    const end = newline < 0 ? text.length : newline
    scanner.offset = end
    if (mayBeDirective && (start === 0 || text.charCodeAt(start - 1) === Char.Newline)) {
      applyLineDirective(scanner, start, text.charCodeAt(end - 1) === Char.CarriageReturn ? end - 1 : end, end + 1)
    }
    return Token.Comment
  }

  const closing = text.indexOf('*/', start + 2)
  scanner.offset = closing < 0 ? text.length : closing + 2
  if (closing < 0) lexicalError(scanner, start, 'comment not terminated')
  else if (mayBeDirective) applyLineDirective(scanner, start, closing, scanner.offset)
  if (scanner.insertSemicolon) {
    const newline = text.slice(start, scanner.offset).indexOf('\n')
    if (newline >= 0) scanner.pendingSemicolon = start + newline
  }
  return Token.Comment
}

/** The text of the current comment, without carriage returns, except one that keeps a `*` from meeting a `/`. */
export function currentComment(scanner: Scanner): string {
  const text = scanner.text.slice(scanner.pos, scanner.offset)
  if (!text.includes('\r')) return text
  const isBlock = text.charCodeAt(1) === Char.Asterisk
  return text.replace(/\r+/g, (run, offset: number) =>
    isBlock && offset > 2 && text[offset - 1] === '*' && text[offset + run.length] === '/' ? '\r' : '',
  )
}
