import { Token, tokenText } from '../token'
import { Char, characterAt, isUnicodeDigit, isUnicodeLetter, widthOf } from './characters'
import type { Scanner } from './state'

/** A word's hash is its characters, read as the digits of a number in this base. */
export const HASH_FACTOR = 37

/** No two keywords share a slot in a table of this size. */
const KEYWORD_SLOTS = 128
export const KEYWORD_TOKENS: Uint8Array = new Uint8Array(KEYWORD_SLOTS)
export const KEYWORD_TEXTS: string[] = Array.from({ length: KEYWORD_SLOTS }, () => '')
for (let token = Token.Break; token <= Token.Var; token++) {
  const text = tokenText(token)
  const slot = [...text].reduce((hash, letter) => (hash * HASH_FACTOR + letter.charCodeAt(0)) % KEYWORD_SLOTS, 0)
  KEYWORD_TOKENS[slot] = token
  KEYWORD_TEXTS[slot] = text
}

/**
 * Makes the cache through which repeated identifiers share one string: that saves memory, and a Map hashes each
 * string only once. A collision just evicts, so no input can make it slow.
 */
export function createNameCache(textLength: number): string[] {
  let slots = 64
  while (slots < 4096 && slots * 24 < textLength) slots *= 2
  return new Array<string>(slots).fill('')
}

/** Scans a word that has, or is followed by, a character outside ASCII. */
export function scanUnicodeWord(scanner: Scanner, start: number): Token {
  const { text } = scanner
  let end = start
  for (;;) {
    const character = characterAt(text, end)
    if (character !== Char.Underscore && !isUnicodeLetter(character) && !isUnicodeDigit(character)) break
    end += widthOf(character)
  }
  scanner.offset = end
  scanner.name = text.slice(start, end)
  const keywordSlot = KEYWORD_TEXTS.indexOf(scanner.name)
  return keywordSlot < 0 ? Token.Ident : KEYWORD_TOKENS[keywordSlot]
}
