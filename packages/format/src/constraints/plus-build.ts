// The older `// +build` lines. All lines must hold; on a line, a space means "or" and a comma "and".

import { type Constraint, isBuildTag } from '@gotc/syntax/internal'
import { join, printConstraint } from './expression'

/** Go refuses a line with more operators. */
const MAX_OPERATORS = 100

const NEVER: Constraint = { kind: 'tag', name: 'ignore' }

export function parsePlusBuild(text: string): Constraint | null {
  const options = text.split(/\s+/).filter((option) => option !== '')
  if (options.join().split(',').length > MAX_OPERATORS + 1) return null
  if (options.length === 0) return NEVER
  return join(
    'or',
    options.map((option) => join('and', option.split(',').map(parseTerm))),
  )
}

function parseTerm(term: string): Constraint {
  if (term === '!' || term.startsWith('!!')) return NEVER
  if (term.startsWith('!')) return { kind: 'not', operand: parseTerm(term.slice(1)) }
  return isBuildTag(term) ? { kind: 'tag', name: term } : NEVER
}

export function printPlusBuild(constraint: Constraint): string[] {
  const lines = split('and', pushNegations(constraint, false)).map((line) =>
    split('or', line).map((option) => split('and', option)),
  )
  if (lines.flat(2).some(({ kind }) => kind === 'or')) {
    return ['// +build error: expression too complex for // +build lines']
  }
  const merged = lines.every((options) => options.length === 1) ? [[lines.flat(2)]] : lines
  const printOption = (terms: Constraint[]): string => terms.map((term) => printConstraint(term)).join(',')
  return merged.map((options) => `// +build ${options.map(printOption).join(' ')}`)
}

/** By De Morgan's laws, leaves only tags negated. */
function pushNegations(constraint: Constraint, isNegated: boolean): Constraint {
  if (constraint.kind === 'tag') return isNegated ? { kind: 'not', operand: constraint } : constraint
  if (constraint.kind === 'not') return pushNegations(constraint.operand, !isNegated)
  const kind = (constraint.kind === 'and') === isNegated ? 'or' : 'and'
  return { kind, operands: constraint.operands.map((operand) => pushNegations(operand, isNegated)) }
}

function split(kind: 'and' | 'or', constraint: Constraint): Constraint[] {
  return constraint.kind === kind ? constraint.operands.flatMap((operand) => split(kind, operand)) : [constraint]
}
