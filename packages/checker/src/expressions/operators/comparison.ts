import { type ComparisonOperator, compare, makeBool } from '@gotc/constant'
import { Token, tokenText } from '@gotc/syntax'
import { BasicInfo, basicTypes, defaultType, isTypeParam, isValid } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { whyNotComparable } from '@gotc/typesets'
import { allBasic, hasNil, isOpaque } from '@gotc/typesets/internal'
import { type Message, message } from '../../diagnostics/message'
import { compositeKind } from '../../diagnostics/operand-string'
import { report } from '../../diagnostics/report'
import type { ErrorCode } from '../../facts/codes'
import type { Checker } from '../../state/checker'
import { Mode, type Operand, unfoldedMode } from '../../state/operand'
import { isAssignable } from '../values/assignability'
import { settle, track } from '../values/untyped'

interface Problem {
  readonly culprit: Operand
  readonly code: ErrorCode
  readonly cause: Message
}

/** @param isSwitchCase Whether `x` is a case and `y` the value that is switched on. */
export function checkComparison(
  checker: Checker,
  x: Operand,
  operator: Token,
  y: Operand,
  isSwitchCase: boolean,
): Operand {
  if (!isValid(x.type) || !isValid(y.type)) return x.invalidate()
  const problem = findProblem(checker, x, operator, y)
  if (problem !== null) {
    const { culprit, code, cause } = problem
    if (isSwitchCase)
      report(checker, x, code, message`invalid case ${x.expression} in switch on ${y.expression} (${cause})`)
    else
      report(
        checker,
        culprit,
        code,
        message`invalid operation: ${x.expression} ${tokenText(operator)} ${y.expression} (${cause})`,
      )
    return x.invalidate()
  }
  if (x.mode === Mode.Constant && y.mode === Mode.Constant && !isOpaque(x.type) && !isOpaque(y.type)) {
    x.value = makeBool(compare(x.value, tokenText(operator) as ComparisonOperator, y.value))
    return x.become(Mode.Constant, basicTypes.untypedBool)
  }
  settleAsDefault(checker, x)
  settleAsDefault(checker, y)
  return x.become(unfoldedMode(x, y), basicTypes.untypedBool)
}

/** The type of a comparison says nothing about its operands, so those that are still untyped get their default types. */
function settleAsDefault(checker: Checker, operand: Operand): void {
  if (!isUntyped(operand.type)) return
  track(checker, operand)
  settle(checker, operand.expression, defaultType(operand.type))
}

function findProblem(checker: Checker, x: Operand, operator: Token, y: Operand): Problem | null {
  if (x.type !== y.type && !isAssignable(checker, x, y.type) && !isAssignable(checker, y, x.type)) {
    return { culprit: y, code: 'MismatchedTypes', cause: message`mismatched types ${x.type} and ${y.type}` }
  }
  if (operator !== Token.Equal && operator !== Token.NotEqual) {
    if (!allBasic(x.type, BasicInfo.Ordered)) return undefinedOperator(x, operator, y, x)
    return allBasic(y.type, BasicInfo.Ordered) ? null : undefinedOperator(x, operator, y, y)
  }
  if (x.isNil || y.isNil) return hasNil(x.isNil ? y.type : x.type) ? null : undefinedOperator(x, operator, y, y)
  return incomparable(x) ?? incomparable(y)
}

function incomparable(operand: Operand): Problem | null {
  const reason = whyNotComparable(operand.type)
  if (reason === null) return null
  const kind = compositeKind(operand.type)
  const cause =
    kind === 'slice' || kind === 'func' || kind === 'map' ? message`${kind} can only be compared to nil` : reason
  return { culprit: operand, code: 'UndefinedOp', cause }
}

function undefinedOperator(x: Operand, operator: Token, y: Operand, suspect: Operand): Problem {
  const symbol = tokenText(operator)
  if (!isTypeParam(x.type) && !isTypeParam(y.type)) {
    return {
      culprit: suspect,
      code: 'UndefinedOp',
      cause: message`operator ${symbol} not defined on ${compositeKind(suspect.type) || suspect.type}`,
    }
  }
  const culprit = isTypeParam(x.type) ? suspect : y
  return { culprit, code: 'UndefinedOp', cause: message`type parameter ${culprit.type} cannot use operator ${symbol}` }
}
