import { Token, tokenText } from '../token'
import { Char, codeAt } from './characters'
import type { Scanner } from './state'

/**
 * Every operator but `...` is a shorter operator and one more character. This gives that longer operator at
 * `shorter * ROW + character`, or `Illegal`. The row of `Illegal` has the operators of one character.
 */
const ROW = Char.FirstNonAscii
const EXTENSIONS = new Uint8Array((Token.Colon + 1) * ROW)
for (let length = 1; length <= 3; length++) {
  for (let token = Token.Add; token <= Token.Colon; token++) {
    const text = tokenText(token)
    if (text.length !== length || token === Token.Ellipsis) continue
    let shorter = Token.Illegal
    for (let index = 0; index < length - 1; index++) shorter = EXTENSIONS[shorter * ROW + text.charCodeAt(index)]
    EXTENSIONS[shorter * ROW + text.charCodeAt(length - 1)] = token
  }
}

/** Scans the longest operator or punctuation at `start`, other than `...`. Gives `Illegal` if there is none. */
export function scanOperator(scanner: Scanner, start: number): Token {
  let token = Token.Illegal
  for (let offset = start; ; offset++) {
    const code = codeAt(scanner.text, offset)
    const longer: Token = code > 0 && code < ROW ? EXTENSIONS[token * ROW + code] : Token.Illegal
    if (longer === Token.Illegal) {
      scanner.offset = offset
      return token
    }
    token = longer
  }
}
