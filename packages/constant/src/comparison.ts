import { type Constant, isReal, type RealConstant } from './constant'
import { realValue, toComplex } from './conversions'
import { asFloat, compareFloats } from './numbers/big-float'
import { compareFractions } from './numbers/fraction'
import { type Ordering, order } from './numbers/integer'
import { compareRopes } from './strings/rope'

/** The operators of {@link compare}. */
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>='

/** `left operator right`; false if either is unknown or the comparison does not apply. */
export function compare(left: Constant, operator: ComparisonOperator, right: Constant): boolean {
  if (left.kind === 'string' && right.kind === 'string') return holds(operator, compareRopes(left.value, right.value))
  if (isReal(left) && isReal(right)) return holds(operator, compareReals(left, right))
  if (operator !== '==' && operator !== '!=') return false
  if (left.kind === 'bool' && right.kind === 'bool') return (left.value === right.value) === (operator === '==')
  const first = toComplex(left)
  const second = toComplex(right)
  if (first.kind !== 'complex' || second.kind !== 'complex') return false
  const equal = compareReals(first.real, second.real) === 0 && compareReals(first.imag, second.imag) === 0
  return equal === (operator === '==')
}

function compareReals(left: RealConstant, right: RealConstant): Ordering {
  if (left.kind === 'int' && right.kind === 'int') return order(left.value, right.value)
  const first = realValue(left)
  const second = realValue(right)
  if (first.form === 'fraction' && second.form === 'fraction') return compareFractions(first, second)
  return compareFloats(asFloat(first), asFloat(second))
}

function holds(operator: ComparisonOperator, ordering: Ordering): boolean {
  switch (operator) {
    case '==':
      return ordering === 0
    case '!=':
      return ordering !== 0
    case '<':
      return ordering < 0
    case '<=':
      return ordering <= 0
    case '>':
      return ordering > 0
    case '>=':
      return ordering >= 0
  }
}
