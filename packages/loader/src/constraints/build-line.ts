/** Far more than any real constraint has, and far less than would exhaust the stack. */
const MAX_NESTING = 1000

const TAG = /^[\p{L}\p{Nd}_.]+$/u
const TOKEN = /&&|\|\||[\p{L}\p{Nd}_.]+|[^ \t]/gu

class MalformedLine extends Error {}

/** Whether the expression of a `//go:build` line holds, or what is wrong with it. */
export function evaluateGoBuild(expression: string, tags: ReadonlySet<string>): boolean | { error: string } {
  const tokens = expression.match(TOKEN) ?? []
  let index = 0

  function accept(token: string): boolean {
    if (tokens.at(index) !== token) return false
    index++
    return true
  }

  function unexpected(): never {
    const token = tokens.at(index)
    throw new MalformedLine(token === undefined ? 'unexpected end of expression' : `unexpected token ${token}`)
  }

  // Both operands are always parsed, so that an error is found whatever the tags are.
  function disjunction(depth: number): boolean {
    let value = conjunction(depth)
    while (accept('||')) value = conjunction(depth) || value
    return value
  }

  function conjunction(depth: number): boolean {
    let value = negation(depth)
    while (accept('&&')) value = negation(depth) && value
    return value
  }

  function negation(depth: number): boolean {
    if (!accept('!')) return operand(depth)
    if (accept('!')) throw new MalformedLine('double negation not allowed')
    return !operand(depth)
  }

  function operand(depth: number): boolean {
    if (!accept('(')) return TAG.test(tokens.at(index) ?? '') ? tags.has(tokens[index++]) : unexpected()
    if (depth >= MAX_NESTING) throw new MalformedLine(`more than ${MAX_NESTING} nested parentheses`)
    const value = disjunction(depth + 1)
    if (!accept(')')) throw new MalformedLine('missing close paren')
    return value
  }

  try {
    const value = disjunction(0)
    return index < tokens.length ? unexpected() : value
  } catch (error) {
    if (error instanceof MalformedLine) return { error: error.message }
    throw error
  }
}

/** Whether a legacy `+build` line holds. A space means or, a comma means and, and a malformed term is `ignore`. */
export function evaluatePlusBuild(options: string, tags: ReadonlySet<string>): boolean {
  function holds(term: string): boolean {
    if (term === '!' || term.startsWith('!!')) return tags.has('ignore')
    const negated = term.startsWith('!')
    const tag = negated ? term.slice(1) : term
    return tags.has(TAG.test(tag) ? tag : 'ignore') !== negated
  }
  return options.split(/\s+/).some((option) => option.split(',').every(holds))
}
