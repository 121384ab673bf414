import type { Constraint } from '@gotc/syntax/internal'

export function join(kind: 'and' | 'or', operands: readonly Constraint[]): Constraint {
  return operands.length === 1 ? operands[0] : { kind, operands }
}

/** Wherever `&&` and `||` meet, the inner one is in parentheses. */
export function printConstraint(constraint: Constraint, outer: Constraint['kind'] = constraint.kind): string {
  if (constraint.kind === 'tag') return constraint.name
  if (constraint.kind === 'not') return `!${printConstraint(constraint.operand, 'not')}`
  const operands = constraint.operands.map((operand) => printConstraint(operand, constraint.kind))
  const text = operands.join(constraint.kind === 'and' ? ' && ' : ' || ')
  return outer === constraint.kind ? text : `(${text})`
}
