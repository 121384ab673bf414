import {
  type BinaryOperator,
  binaryOp,
  type Constant,
  imag,
  MAX_STRING_LENGTH,
  real,
  sign,
  stringLength,
  UNKNOWN,
} from '@gotc/constant'
import { type BinaryExpr, Token, tokenText } from '@gotc/syntax'
import { BasicInfo, isBasic, isInterface, isValid } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { allBasic, hasNil, isOpaque, mayBeIdentical } from '@gotc/typesets/internal'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { matchTupleLiterals } from '../../experiments/tuples/literals'
import type { Checker } from '../../state/checker'
import { Mode, type Operand, unfoldedMode } from '../../state/operand'
import { betterKnown } from '../../unknown/types'
import { checkValue } from '../expression'
import { checkOverflow } from '../values/representability'
import { convertImplicitly, isComparison, isShift, track } from '../values/untyped'
import { checkComparison } from './comparison'
import { checkShift } from './shift'

/** `x op y`. The one within `x op= y` is no expression of the program, and so has no extent. */
export type Operation = BinaryExpr | (Pick<BinaryExpr, 'x' | 'op' | 'opPos' | 'y'> & { readonly kind: 'AssignStmt' })

export function checkBinary(checker: Checker, operation: Operation): Operand {
  const { x: left, op: operator, y: right } = operation
  const x = checkValue(checker, left)
  const y = checkValue(checker, right)
  if (x.isInvalid) return x
  if (y.isInvalid) {
    // Go shows the type of the left operand where it lists the arguments of a call.
    x.expression = y.expression
    return x.invalidate()
  }
  if (isShift(operator)) return checkShift(checker, operation, x, y)
  if (!matchOperandTypes(checker, x, y)) return x.invalidate()
  if (isComparison(operator)) return checkComparison(checker, x, operator, y, false)

  if (!mayBeIdentical(x.type, y.type)) {
    const syntax = operation.kind === 'BinaryExpr' ? operation : null
    const written = syntax ?? message`${left} ${tokenText(operator)}= ${right}`
    if (isValid(x.type) && isValid(y.type)) {
      report(
        checker,
        syntax ?? x,
        'MismatchedTypes',
        message`invalid operation: ${written} (mismatched types ${x.type} and ${y.type})`,
      )
    }
    return x.invalidate()
  }
  if (x.type !== y.type) x.type = betterKnown(x.type, y.type)
  if (!allBasic(x.type, domainOf(operator))) {
    report(checker, x, 'UndefinedOp', message`invalid operation: operator ${tokenText(operator)} not defined on ${x}`)
    return x.invalidate()
  }
  if (isOpaque(x.type) || (y.type !== x.type && isOpaque(y.type))) return x.become(unfoldedMode(x, y), x.type)
  if ((operator === Token.Divide || operator === Token.Remainder) && dividesByZero(x, y)) {
    report(checker, y, 'DivByZero', 'invalid operation: division by zero')
    return x.invalidate()
  }
  if (x.mode === Mode.Constant && y.mode === Mode.Constant) return fold(checker, operation, x, y)
  if (isUntyped(x.type) && isBasic(x.type, BasicInfo.Numeric)) {
    track(checker, x)
    track(checker, y)
  }
  return x.become(unfoldedMode(x, y), x.type)
}

function domainOf(operator: Token): BasicInfo {
  switch (operator) {
    case Token.Add:
      return BasicInfo.Numeric | BasicInfo.String
    case Token.Subtract:
    case Token.Multiply:
    case Token.Divide:
      return BasicInfo.Numeric
    case Token.LogicalAnd:
    case Token.LogicalOr:
      return BasicInfo.Boolean
    default:
      return BasicInfo.Integer
  }
}

/** Converts an untyped operand to the type of the other. Returns false after an error. */
export function matchOperandTypes(checker: Checker, x: Operand, y: Operand): boolean {
  if (checker.experiments.tuples !== null && !matchTupleLiterals(checker, x, y)) return false
  if ((!isUntyped(x.type) && !isUntyped(y.type)) || !areOfOneFamily(x, y)) return true
  return !convertImplicitly(checker, x, y.type).isInvalid && !convertImplicitly(checker, y, x.type).isInvalid
}

/** Operands that could never match are left as they are, so that the error speaks of mismatched types and not of a conversion. */
function areOfOneFamily(x: Operand, y: Operand): boolean {
  if (isOpaque(x.type) || isOpaque(y.type)) return true
  if (allBasic(x.type, BasicInfo.Numeric) !== allBasic(y.type, BasicInfo.Numeric)) return false
  if (isInterface(x.type) || isInterface(y.type)) return true
  if (allBasic(x.type, BasicInfo.Boolean) !== allBasic(y.type, BasicInfo.Boolean)) return false
  if (allBasic(x.type, BasicInfo.String) !== allBasic(y.type, BasicInfo.String)) return false
  if (x.isNil || y.isNil) return hasNil(x.isNil ? y.type : x.type)
  return x.type.underlying.kind !== 'Pointer' && y.type.underlying.kind !== 'Pointer'
}

function dividesByZero(x: Operand, y: Operand): boolean {
  if (y.mode !== Mode.Constant) return false
  if (x.mode !== Mode.Constant) return allBasic(x.type, BasicInfo.Integer) && sign(y.value) === 0
  // A complex division divides by the squares of the parts, which may underflow.
  const vanishes = (part: Constant): boolean => sign(binaryOp(part, '*', part)) === 0
  return (
    sign(y.value) === 0 || (isBasic(x.type, BasicInfo.Complex) && vanishes(real(y.value)) && vanishes(imag(y.value)))
  )
}

function fold(checker: Checker, operation: Operation, x: Operand, y: Operand): Operand {
  const { op: operator, opPos: operatorPos } = operation
  if (x.value.kind === 'unknown' || y.value.kind === 'unknown') {
    x.value = UNKNOWN
    return x
  }
  const length = stringLength(x.value) + stringLength(y.value)
  if (length > MAX_STRING_LENGTH) {
    report(
      checker,
      operatorPos,
      'InvalidConstVal',
      `constant string too long (${length} bytes > ${MAX_STRING_LENGTH} bytes)`,
    )
    x.value = UNKNOWN
    return x
  }
  const isTruncating = operator === Token.Divide && isBasic(x.type, BasicInfo.Integer)
  x.value = binaryOp(x.value, isTruncating ? 'div' : (tokenText(operator) as BinaryOperator), y.value)
  if (operation.kind === 'BinaryExpr') x.expression = operation
  return checkOverflow(checker, x, operatorPos)
}
