import { MAX_ERRORS } from '../limits'
import { Char } from './characters'
import type { Scanner } from './state'

/** Unwinds a parse that cannot go on. The entry points catch it. */
export class GiveUp extends Error {}

/** Ends the parse with an error that names a limit. */
export function exceeded(scanner: Scanner, what: string, limit: number): never {
  scanner.errors.push({ pos: scanner.pos, message: `exceeded max ${what} (the limit is ${limit})` })
  throw new GiveUp()
}

export function recordError(scanner: Scanner, pos: number, message: string): void {
  if (scanner.errors.length >= MAX_ERRORS) exceeded(scanner, 'number of errors', MAX_ERRORS)
  scanner.errors.push({ pos, message })
}

/**
 * The offset of the first forbidden character at or after `from`; past the end if there is none. NUL, invalid bytes
 * and stray byte-order marks are errors even in comments and strings. With this search no other loop looks for them.
 */
export function findForbidden(text: string, from: number): number {
  if (from === 0 && isPlain(text)) return text.length + 1
  const forbidden = /[\0\ud800-\udfff]|(?!^)\ufeff/gu
  forbidden.lastIndex = from
  return forbidden.test(text) ? forbidden.lastIndex - 1 : text.length + 1
}

/** Much faster than the exact search, and nearly every file passes. `includes` is quick only in one-byte strings. */
function isPlain(text: string): boolean {
  return /[^\0-\xff]/.test(text) ? !/[\0\ud800-\udfff\ufeff]/.test(text) : !text.includes('\0')
}

/** Reports the forbidden characters up to and including the one after the current token, as Go has read that too. */
export function reportForbidden(scanner: Scanner): void {
  while (scanner.nextForbidden <= scanner.offset) {
    const pos = scanner.nextForbidden
    recordError(scanner, pos, forbiddenMessage(scanner.text.charCodeAt(pos)))
    scanner.nextForbidden = findForbidden(scanner.text, pos + 1)
  }
}

function forbiddenMessage(code: number): string {
  if (code === 0) return 'illegal character NUL'
  return code === Char.ByteOrderMark ? 'illegal byte order mark' : 'illegal UTF-8 encoding'
}

export function lexicalError(scanner: Scanner, pos: number, message: string): void {
  reportForbidden(scanner)
  recordError(scanner, pos, message)
}
