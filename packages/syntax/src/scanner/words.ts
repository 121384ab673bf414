import { Token, tokenText } from '../token'
import { Char, characterAt, IS_WORD_CHARACTER, isUnicodeDigit, isUnicodeLetter, widthOf } from './characters'
import type { Scanner } from './state'

function mix(hash: number, code: number): number {
  return (Math.imul(hash, 37) + code) | 0
}

/** No two keywords share a slot in a table of this size. */
const KEYWORD_SLOTS = 128
const KEYWORD_TOKENS = new Uint8Array(KEYWORD_SLOTS)
const KEYWORD_TEXTS: string[] = Array.from({ length: KEYWORD_SLOTS }, () => '')
for (let token = Token.Break; token <= Token.Var; token++) {
  const text = tokenText(token)
  const slot = [...text].reduce((hash, letter) => mix(hash, letter.charCodeAt(0)), 0) & (KEYWORD_SLOTS - 1)
  KEYWORD_TOKENS[slot] = token
  KEYWORD_TEXTS[slot] = text
}

/**
 * Makes the cache through which repeated identifiers share one string: that saves memory, and a Map hashes each
 * string only once. A collision just evicts, so no input can make it slow.
 */
export function createNameCache(textLength: number): string[] {
  let slots = 64
  while (slots < 8192 && slots * 8 < textLength) slots *= 2
  return new Array<string>(slots).fill('')
}

/** Scans the identifier or keyword at `start`. */
export function scanWord(scanner: Scanner, start: number): Token {
  const { text, names } = scanner
  let end = start
  let hash = 0
  while (end < text.length) {
    const code = text.charCodeAt(end)
    if (code >= Char.FirstNonAscii) return scanUnicodeIdentifier(scanner, start)
    if (IS_WORD_CHARACTER[code] === 0) break
    hash = mix(hash, code)
    end++
  }
  scanner.offset = end

  const keywordSlot = hash & (KEYWORD_SLOTS - 1)
  if (spells(text, start, end, KEYWORD_TEXTS[keywordSlot])) return KEYWORD_TOKENS[keywordSlot]

  const slot = hash & (names.length - 1)
  if (!spells(text, start, end, names[slot])) names[slot] = text.slice(start, end)
  scanner.name = names[slot]
  return Token.Ident
}

function spells(text: string, start: number, end: number, word: string): boolean {
  if (word.length !== end - start) return false
  for (let index = 0; index < word.length; index++) {
    if (word.charCodeAt(index) !== text.charCodeAt(start + index)) return false
  }
  return true
}

/** Scans a word that has, or is followed by, a character outside ASCII. */
function scanUnicodeIdentifier(scanner: Scanner, start: number): Token {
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
