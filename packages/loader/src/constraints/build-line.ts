import { type Constraint, isBuildTag, parseConstraint } from '@gotc/syntax/internal'

/** Whether the expression of a `//go:build` line holds, or what is wrong with it. */
export function evaluateGoBuild(expression: string, tags: ReadonlySet<string>): boolean | { error: string } {
  function holds(constraint: Constraint): boolean {
    switch (constraint.kind) {
      case 'tag':
        return tags.has(constraint.name)
      case 'not':
        return !holds(constraint.operand)
      case 'and':
        return constraint.operands.every(holds)
      case 'or':
        return constraint.operands.some(holds)
    }
  }
  const parsed = parseConstraint(expression)
  return 'error' in parsed ? parsed : holds(parsed)
}

/** Whether a legacy `+build` line holds. A space means or, a comma means and, and a malformed term is `ignore`. */
export function evaluatePlusBuild(options: string, tags: ReadonlySet<string>): boolean {
  function holds(term: string): boolean {
    if (term === '!' || term.startsWith('!!')) return tags.has('ignore')
    const negated = term.startsWith('!')
    const tag = negated ? term.slice(1) : term
    return tags.has(isBuildTag(tag) ? tag : 'ignore') !== negated
  }
  return options.split(/\s+/).some((option) => option.split(',').every(holds))
}
