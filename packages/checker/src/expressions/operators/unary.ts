import { type UnaryOperator, unaryOp } from '@gotc/constant'
import { type StarExpr, Token, tokenText, type UnaryExpr, unparen } from '@gotc/syntax'
import { BasicInfo, Pointer } from '@gotc/types'
import { allBasic, isOpaque, mayBeIdentical, specificTypes } from '@gotc/typesets/internal'
import { requireComplete } from '../../declarations/cycles/cycles'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import { Mode, type Operand, unfoldedMode } from '../../state/operand'
import { rejectConstraint } from '../../type-expressions/type-expression'
import { partOfOpaque } from '../../unknown/types'
import { checkValue, checkValueOrType } from '../expression'
import { bitsOf, checkOverflow } from '../values/representability'
import { channelElement } from './channels'

export function checkUnary(checker: Checker, syntax: UnaryExpr): Operand {
  const operand = checkValue(checker, syntax.x)
  if (operand.isInvalid) return operand
  switch (syntax.op) {
    case Token.And:
      return takeAddress(checker, operand)
    case Token.Not:
      return apply(checker, syntax, operand, '!', BasicInfo.Boolean)
    case Token.Subtract:
      return apply(checker, syntax, operand, '-', BasicInfo.Numeric)
    case Token.Add:
      return apply(checker, syntax, operand, '+', BasicInfo.Numeric)
    case Token.Xor:
      return apply(checker, syntax, operand, '^', BasicInfo.Integer)
    case Token.Arrow:
      return receive(checker, operand)
    default:
      return rejectTilde(checker, syntax, operand)
  }
}

function takeAddress(checker: Checker, operand: Operand): Operand {
  if (operand.isAddressable || unparen(operand.expression).kind === 'CompositeLit') {
    return operand.become(Mode.Value, new Pointer(operand.type))
  }
  report(checker, operand, 'UnaddressableOperand', message`invalid operation: cannot take address of ${operand}`)
  return operand.invalidate()
}

function receive(checker: Checker, operand: Operand): Operand {
  const element = channelElement(checker, operand, operand, 'receive')
  if (element === null || !requireComplete(checker, element)) return operand.invalidate()
  checker.environment.sawCallOrReceive = true
  return operand.become(Mode.CommaOk, element)
}

/** Whoever writes `~n` for an integer means `^n`, and it is checked as that. */
function rejectTilde(checker: Checker, syntax: UnaryExpr, operand: Operand): Operand {
  const isInteger = allBasic(operand.type, BasicInfo.Integer)
  const hint = isInteger ? ' (use ^ for bitwise complement)' : ''
  report(
    checker,
    syntax,
    'UndefinedOp',
    `cannot use ${tokenText(syntax.op)} outside of interface or type constraint${hint}`,
  )
  return isInteger ? apply(checker, syntax, operand, '^', BasicInfo.Integer) : operand.invalidate()
}

function apply(
  checker: Checker,
  syntax: UnaryExpr,
  operand: Operand,
  operator: UnaryOperator,
  domain: BasicInfo,
): Operand {
  if (!allBasic(operand.type, domain)) {
    report(checker, operand, 'UndefinedOp', message`invalid operation: operator ${operator} not defined on ${operand}`)
    return operand.invalidate()
  }
  if (operand.mode !== Mode.Constant || isOpaque(operand.type))
    return operand.become(unfoldedMode(operand), operand.type)
  if (operand.value.kind === 'unknown') return operand
  const { underlying } = operand.type
  const unsignedBits =
    underlying.kind === 'Basic' && underlying.info & BasicInfo.Unsigned ? bitsOf(checker, underlying) : 0
  operand.value = unaryOp(operator, operand.value, unsignedBits)
  operand.expression = syntax
  return checkOverflow(checker, operand, syntax.opPos)
}

/** `*x` is a pointer type if `x` is a type, and otherwise the variable that `x` points to. */
export function checkStar(checker: Checker, syntax: StarExpr): Operand {
  const operand = checkValueOrType(checker, syntax.x)
  if (operand.isInvalid) return operand
  if (operand.mode === Mode.Type) {
    rejectConstraint(checker, syntax.x, operand.type)
    return operand.become(Mode.Type, new Pointer(operand.type))
  }
  if (operand.mode === Mode.Unknown) return operand
  if (isOpaque(operand.type)) return operand.become(Mode.Variable, partOfOpaque(operand.type))
  let pointer: Pointer | null = null
  for (const { underlying } of specificTypes(operand.type)) {
    if (underlying.kind !== 'Pointer') return rejectIndirection(checker, operand)
    if (pointer !== null && !mayBeIdentical(pointer.element, underlying.element)) {
      report(
        checker,
        operand,
        'InvalidIndirection',
        message`invalid operation: pointers of ${operand} must have identical base types`,
      )
      return operand.invalidate()
    }
    pointer = underlying
  }
  if (pointer === null) return rejectIndirection(checker, operand)
  return requireComplete(checker, pointer.element)
    ? operand.become(Mode.Variable, pointer.element)
    : operand.invalidate()
}

function rejectIndirection(checker: Checker, operand: Operand): Operand {
  report(checker, operand, 'InvalidIndirection', message`invalid operation: cannot indirect ${operand}`)
  return operand.invalidate()
}
