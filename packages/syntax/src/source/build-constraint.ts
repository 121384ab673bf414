/** The expression of a `//go:build` line. The parser takes a file's Go version from it, and the loader chooses files by it. */

/** A tag, or tags joined by `!`, `&&` and `||`. */
export type Constraint =
  | { readonly kind: 'tag'; readonly name: string }
  | { readonly kind: 'not'; readonly operand: Constraint }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Constraint[] }

/** Go's limit, in which a parenthesised group counts too. It also bounds the recursion. */
const MAX_OPERANDS = 1000

const OPERATORS = ['&&', '||', '!', '(', ')']
const TAG = /^[\p{L}\p{Nd}_.]+$/u
const TOKEN = /&&|\|\||[\p{L}\p{Nd}_.]+|[^ \t]/gu

export function isBuildTag(word: string): boolean {
  return TAG.test(word)
}

/** Parses what follows `//go:build`. An error is in Go's words. */
export function parseConstraint(expression: string): Constraint | { readonly error: string } {
  try {
    return new ConstraintParser(expression.match(TOKEN) ?? []).whole()
  } catch (error) {
    if (error instanceof MalformedConstraint) return { error: error.message }
    throw error
  }
}

class MalformedConstraint extends Error {}

class ConstraintParser {
  private index = 0
  private operands = 0
  private openParentheses = 0

  constructor(private readonly tokens: readonly string[]) {}

  whole(): Constraint {
    const constraint = this.disjunction()
    return this.index < this.tokens.length ? this.unexpected() : constraint
  }

  private disjunction(): Constraint {
    const operands = [this.conjunction()]
    while (this.accept('||')) operands.push(this.conjunction())
    return operands.length === 1 ? operands[0] : { kind: 'or', operands }
  }

  private conjunction(): Constraint {
    const operands = [this.negation()]
    while (this.accept('&&')) operands.push(this.negation())
    return operands.length === 1 ? operands[0] : { kind: 'and', operands }
  }

  private negation(): Constraint {
    if (!this.accept('!')) return this.operand()
    if (this.accept('!')) throw new MalformedConstraint('double negation not allowed')
    return { kind: 'not', operand: this.operand() }
  }

  private operand(): Constraint {
    if (++this.operands > MAX_OPERANDS)
      throw new MalformedConstraint(`build expression too large: more than ${MAX_OPERANDS} tags and nested parentheses`)
    if (this.accept('(')) {
      this.openParentheses++
      const group = this.disjunction()
      if (!this.accept(')')) throw new MalformedConstraint('missing close paren')
      this.openParentheses--
      return group
    }
    if (!isBuildTag(this.tokens.at(this.index) ?? '')) return this.unexpected()
    return { kind: 'tag', name: this.tokens[this.index++] }
  }

  private accept(token: string): boolean {
    const next = this.tokens.at(this.index)
    if (next !== undefined && !OPERATORS.includes(next) && !isBuildTag(next))
      throw new MalformedConstraint(`invalid syntax at ${next}`)
    if (next !== token) return false
    this.index++
    return true
  }

  private unexpected(): never {
    const token = this.tokens.at(this.index)
    if (token !== undefined) throw new MalformedConstraint(`unexpected token ${token}`)
    throw new MalformedConstraint(this.openParentheses > 0 ? 'missing close paren' : 'unexpected end of expression')
  }
}
