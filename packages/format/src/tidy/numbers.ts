/** Writes a number's base prefix and exponent in lower case, and drops the zeros that lead an imaginary integer. */
export function tidyNumber(literal: string): string {
  if (literal.length < 2 || !/[BEOPXi]/.test(literal)) return literal
  if (/^0x/i.test(literal)) return literal.replace('X', 'x').replace('P', 'p')
  return literal.toLowerCase().replace(/^[0_]+(?=\d[\d_]*i$)/, '')
}

export function isInteger(token: string): boolean {
  const first = token === '' ? 0 : token.charCodeAt(0)
  return first >= 0x30 && first <= 0x39 && /^(?:0x[\da-f_]+|\d[\dbo_]*)$/i.test(token)
}
