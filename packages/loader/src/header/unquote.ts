const ESCAPE = /\\(?:([0-3][0-7]{2})|(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.?))/gs
const ESCAPE_LETTERS = 'abfnrtv\\"'
const ESCAPED_CHARACTERS = '\x07\b\f\n\r\t\v\\"'

/**
 * The value of a Go string literal that names a path, or `undefined` if it has a bad escape. An escaped byte is taken
 * for a character, which is exact for ASCII.
 */
export function unquote(literal: string): string | undefined {
  const body = literal.slice(1, -1)
  if (literal.startsWith('`')) return body.replaceAll('\r', '')
  if (!body.includes('\\')) return body
  let valid = true
  const value = body.replace(ESCAPE, (_, octal?: string, hexadecimal?: string, letter?: string) => {
    let code = Number.NaN
    if (octal) code = Number.parseInt(octal, 8)
    else if (hexadecimal) code = Number.parseInt(hexadecimal.slice(1), 16)
    else if (letter) code = ESCAPED_CHARACTERS.charCodeAt(ESCAPE_LETTERS.indexOf(letter))
    valid &&= code <= 0x10ffff
    return valid ? String.fromCodePoint(code) : ''
  })
  return valid ? value : undefined
}
