/** The expression of a `//go:build` line. The parser takes a file's Go version from it, and the loader chooses files by it. */

export type Constraint =
  | { readonly kind: 'tag'; readonly name: string }
  | { readonly kind: 'not'; readonly operand: Constraint }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Constraint[] }

/** Go's limit, in which a parenthesised group counts too. It also bounds the recursion. */
const MAX_OPERANDS = 1000

const TAG = /^[\p{L}\p{Nd}_.]+$/u
const TOKEN = /&&|\|\||[\p{L}\p{Nd}_.]+|[^ \t]/gu

export function isBuildTag(word: string): boolean {
  return TAG.test(word)
}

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
      const group = this.disjunction()
      if (!this.accept(')')) throw new MalformedConstraint('missing close paren')
      return group
    }
    if (!isBuildTag(this.tokens.at(this.index) ?? '')) return this.unexpected()
    return { kind: 'tag', name: this.tokens[this.index++] }
  }

  private accept(token: string): boolean {
    if (this.tokens.at(this.index) !== token) return false
    this.index++
    return true
  }

  private unexpected(): never {
    const token = this.tokens.at(this.index)
    throw new MalformedConstraint(token === undefined ? 'unexpected end of expression' : `unexpected token ${token}`)
  }
}
