import { NO_POS } from '../ast'
import { MAX_TOKENS } from '../limits'
import { Token } from '../token'
import { Char, codeAt, IS_WORD_CHARACTER } from './characters'
import { exceeded, reportForbidden } from './errors'
import { isUtf16, NON_ASCII, RULES, SOLITARY_TOKENS } from './first-character'
import type { Scanner } from './state'
import { HASH_FACTOR, KEYWORD_TEXTS, KEYWORD_TOKENS } from './words'

/** For each token, 1 if a newline after it stands for a semicolon. */
const ENDS_STATEMENT = new Uint8Array(Token.Var + 1)
  .fill(1, Token.Ident, Token.String + 1)
  .fill(1, Token.RightParen, Token.RightBrace + 1)
for (const token of [Token.Increment, Token.Decrement, Token.Break, Token.Continue, Token.Fallthrough, Token.Return]) {
  ENDS_STATEMENT[token] = 1
}

/** Prepares to scan from the top of the text. */
export function startScanning(scanner: Scanner): void {
  const { text } = scanner
  if (codeAt(text, 0) === Char.ByteOrderMark) scanner.offset = 1
  if (isUtf16(text)) {
    // One error stands for the whole file, which is then a single illegal token.
    scanner.errors.push({ pos: 0, message: 'illegal UTF-8 encoding (got UTF-16)' })
    scanner.nextForbidden = text.length + 1
  }
}

/**
 * Moves to the next token, which may be a comment. It makes ASCII words and punctuation itself, and is one long
 * function on purpose: V8 would inline a shorter one into every rule of the parser, and compile it again for each.
 */
export function scan(scanner: Scanner): void {
  if (scanner.pendingSemicolon !== NO_POS) {
    scanner.token = Token.Semicolon
    scanner.pos = scanner.pendingSemicolon
    scanner.pendingSemicolon = NO_POS
    scanner.insertSemicolon = false
    return
  }

  const { text, insertSemicolon, names } = scanner
  const { length } = text
  let start = scanner.offset
  let code: number
  for (; ; start++) {
    code = start < length ? text.charCodeAt(start) : Char.EndOfText
    if (code > Char.Space) break
    if (code === Char.Space || code === Char.Tab || code === Char.CarriageReturn) continue
    if (code !== Char.Newline || insertSemicolon) break
  }
  scanner.pos = start
  if (++scanner.tokenCount > MAX_TOKENS) exceeded(scanner, 'number of tokens', MAX_TOKENS)

  const column = code < Char.FirstNonAscii ? code + 1 : NON_ASCII
  let token: Token = SOLITARY_TOKENS[column]
  let end = start + 1
  if (token === Token.Ident) {
    let hash = code
    for (; end < length; end++) {
      code = text.charCodeAt(end)
      if (code >= Char.FirstNonAscii || IS_WORD_CHARACTER[code] === 0) break
      hash = (Math.imul(hash, HASH_FACTOR) + code) | 0
    }
    const keywordSlot = hash & (KEYWORD_TEXTS.length - 1)
    const keyword = KEYWORD_TEXTS[keywordSlot]
    if (code >= Char.FirstNonAscii) token = Token.Illegal
    else if (keyword.length === end - start && startsWith(text, start, keyword)) token = KEYWORD_TOKENS[keywordSlot]
    else {
      const slot = hash & (names.length - 1)
      let name = names[slot]
      if (name.length !== end - start || !startsWith(text, start, name)) {
        name = text.slice(start, end)
        names[slot] = name
      }
      scanner.name = name
    }
  }
  scanner.offset = end
  // All the rarer tokens share this one call, so the first of a kind does not undo V8's optimized code.
  if (token === Token.Illegal) token = RULES[column](scanner, start)
  scanner.token = token
  // Comments and illegal characters do not affect what the next newline means.
  if (token !== Token.Comment && token !== Token.Illegal) scanner.insertSemicolon = ENDS_STATEMENT[token] === 1
  if (scanner.offset >= scanner.nextForbidden) reportForbidden(scanner)
}

/** For words, this loop beats the call of the built-in method. */
function startsWith(text: string, start: number, word: string): boolean {
  for (let index = 0; index < word.length; index++) {
    if (word.charCodeAt(index) !== text.charCodeAt(start + index)) return false
  }
  return true
}

/** Whether the current token is a semicolon that the source does not spell out. */
export function atImplicitSemicolon(scanner: Scanner): boolean {
  return scanner.token === Token.Semicolon && codeAt(scanner.text, scanner.pos) !== Char.Semicolon
}
