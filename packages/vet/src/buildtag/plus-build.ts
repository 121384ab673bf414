/**
 * Both kinds of constraint in one spelling, so that they can be compared: a comma means and, a space means or, and
 * each run of alternatives is in parentheses. The order counts, as it does for `go vet`.
 */
import type { BuildConstraint } from '@gotc/syntax'

/** The options of one `+build` line. Go reads an empty term as `ignore`. */
export function plusBuildLine(options: readonly string[]): string {
  const spell = (option: string): string[] =>
    option.split(',').map((term) => (term === '' || term === '!' ? 'ignore' : term))
  return alternatives((options.length > 0 ? options : ['']).map(spell))
}

/** Gives `undefined` unless it is an and of ors of ands, which is all that `+build` lines can say. */
export function asPlusBuild(constraint: BuildConstraint): string | undefined {
  const lines = split({ constraint, negated: false }, 'and').map((line) =>
    split(line, 'or').map((option) => split(option, 'and').map(literalOf)),
  )
  return lines.flat(2).includes(undefined) ? undefined : lines.map(alternatives).join(',')
}

function alternatives(options: readonly (readonly (string | undefined)[])[]): string {
  return options.length === 1 ? options[0].join(',') : `(${options.join(' ')})`
}

interface Signed {
  readonly constraint: BuildConstraint
  readonly negated: boolean
}

/** The operands of an and or an or, with negations pushed inward by De Morgan's laws. */
function split({ constraint, negated }: Signed, operator: 'and' | 'or'): Signed[] {
  if (constraint.kind === 'not') return split({ constraint: constraint.operand, negated: !negated }, operator)
  if (constraint.kind === 'tag' || (constraint.kind === operator) === negated) return [{ constraint, negated }]
  return constraint.operands.flatMap((operand) => split({ constraint: operand, negated }, operator))
}

function literalOf({ constraint, negated }: Signed): string | undefined {
  return constraint.kind === 'tag' ? `${negated ? '!' : ''}${constraint.name}` : undefined
}
