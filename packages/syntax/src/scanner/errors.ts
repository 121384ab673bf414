// NUL, invalid bytes and stray byte-order marks are errors even in comments and strings. One search finds the next
// of them, so no loop of the scanner has to look for them.

import { Char } from './characters'
import type { Scanner } from './state'

/** The offset of the first forbidden character at or after `from`; past the end if there is none. */
export function findForbidden(text: string, from: number): number {
  // Much faster than the exact search, and nearly every file passes.
  if (from === 0 && !text.includes('\0') && !/[\ud800-\udfff\ufeff]/.test(text)) return text.length + 1
  const forbidden = /[\0\ud800-\udfff]|(?!^)\ufeff/gu
  forbidden.lastIndex = from
  return forbidden.test(text) ? forbidden.lastIndex - 1 : text.length + 1
}

/** Reports the forbidden characters up to and including the one after the current token, as Go has read that too. */
export function reportForbidden(scanner: Scanner): void {
  while (scanner.nextForbidden <= scanner.offset) {
    const pos = scanner.nextForbidden
    scanner.errors.push({ pos, message: forbiddenMessage(scanner.text.charCodeAt(pos)) })
    scanner.nextForbidden = findForbidden(scanner.text, pos + 1)
  }
}

function forbiddenMessage(code: number): string {
  if (code === 0) return 'illegal character NUL'
  return code === Char.ByteOrderMark ? 'illegal byte order mark' : 'illegal UTF-8 encoding'
}

export function lexicalError(scanner: Scanner, pos: number, message: string): void {
  reportForbidden(scanner)
  scanner.errors.push({ pos, message })
}
