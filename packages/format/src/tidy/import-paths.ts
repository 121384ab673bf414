const ESCAPE = /\\(?:[0-7]{3}|x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|.)/gi

/** What the spec lets an import path be made of. */
const VALID_PATH = /^(?:(?![!"#$%&'()*,:;<=>?[\\\]^`{|}\ufffd])[\p{L}\p{M}\p{N}\p{P}\p{S}])+$/u

/** Writes a valid import path between double quotes, with no escapes. */
export function tidyImportPath(literal: string): string {
  if (literal[0] === '"' && !literal.includes('\\')) return literal
  const path = importPath(literal)
  return VALID_PATH.test(path) ? `"${path}"` : literal
}

/** The value of a path's literal. Escapes that no valid path has stay as they are. */
export function importPath(literal: string): string {
  const content = literal.slice(1, -1)
  if (literal[0] === '`') return content
  return content.replace(ESCAPE, (escaped) => {
    const isOctal = /\d/.test(escaped[1])
    const code = Number.parseInt(escaped.slice(isOctal ? 1 : 2), isOctal ? 8 : 16)
    return code < (/u/i.test(escaped[1]) ? 0x110000 : 0x80) ? String.fromCodePoint(code) : escaped
  })
}
