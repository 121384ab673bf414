/**
 * An untyped expression gets its type from where it ends up, and hands that type down to its own operands. Two things
 * depend on it. The facts show final types. And in `1.0 << n`, whether the constant may be shifted is decided only then.
 *
 * So untyped expressions wait in `checker.untyped` until they are settled. Without facts, the only ones that need to
 * are the non-constant numeric ones, which all hold such a shift, and their constant operands.
 */
import { type Expr, precedence, Token } from '@gotc/syntax'
import { type Basic, BasicInfo, basicTypes, defaultType, isBasic, isTypeParam, isValid, type Type } from '@gotc/types'
import { isUnknownBasic, isUntyped, widerUntyped } from '@gotc/types/internal'
import { typeSetOf } from '@gotc/typesets'
import { allBasic, everyUnderlying, hasNil } from '@gotc/typesets/internal'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { recordType } from '../../record'
import type { Checker } from '../../state/checker'
import { Mode, Operand, type UntypedExpression } from '../../state/operand'
import { type ConversionProblem, reportConversionProblem, representAs, representationProblem } from './representability'

export function noteIfUntyped(checker: Checker, operand: Operand): void {
  const { mode, type } = operand
  if (mode < Mode.Constant || mode === Mode.Variable || (mode === Mode.Constant && checker.info === null)) return
  if (!isUntyped(type)) return
  if (checker.info === null && !isBasic(type, BasicInfo.Numeric)) return
  checker.untyped.set(operand.expression, { mode, type, value: operand.value, isShifted: false })
}

/** Makes sure that an untyped constant is among the waiting expressions, for a rule that will settle it unchecked. */
export function track(checker: Checker, { mode, expression, type, value }: Operand): void {
  if (checker.info !== null || mode !== Mode.Constant || !isUntyped(type)) return
  for (let inner = expression; ; inner = inner.x) {
    checker.untyped.set(inner, { mode, type, value, isShifted: false })
    if (inner.kind !== 'ParenExpr') return
  }
}

/** Gives an untyped expression and its untyped operands their final type. */
export function settle(checker: Checker, expression: Expr, type: Type): void {
  if (checker.untyped.size > 0) retype(checker, expression, type, true)
}

/** Unless `isFinal`, an untyped `type` is only a step on the way. */
function retype(checker: Checker, root: Expr, type: Type, isFinal: boolean): void {
  const pending: Expr[] = [root]
  for (let expression = pending.pop(); expression !== undefined; expression = pending.pop()) {
    const waiting = checker.untyped.get(expression)
    if (waiting === undefined) continue
    pushOperandsOfSameType(expression, waiting, pending)
    if (!isFinal && isUntyped(type)) waiting.type = type
    else {
      checker.untyped.delete(expression)
      if (!acceptsFinalType(checker, expression, waiting, type)) {
        checker.info?.types.delete(expression)
        continue
      }
    }
    recordType(checker, expression, waiting.mode, type, waiting.value)
  }
}

/** The operands of a constant expression never become values, and stay untyped. Those of a comparison have been settled. */
function pushOperandsOfSameType(expression: Expr, { mode }: UntypedExpression, pending: Expr[]): void {
  if (expression.kind === 'ParenExpr') pending.push(expression.x)
  else if (mode === Mode.Constant || mode === Mode.MaybeConstant) return
  else if (expression.kind === 'UnaryExpr') pending.push(expression.x)
  else if (expression.kind === 'BinaryExpr' && !isComparison(expression.op)) {
    if (!isShift(expression.op)) pending.push(expression.y)
    pending.push(expression.x)
  }
}

export function isComparison(operator: Token): boolean {
  return precedence(operator) === precedence(Token.Equal)
}

export function isShift(operator: Token): boolean {
  return operator === Token.ShiftLeft || operator === Token.ShiftRight
}

function acceptsFinalType(checker: Checker, expression: Expr, waiting: UntypedExpression, type: Type): boolean {
  if (waiting.isShifted && !allBasic(type, BasicInfo.Integer)) {
    report(
      checker,
      expression,
      'InvalidShiftOperand',
      message`invalid operation: shifted operand ${expression} (type ${type}) must be integer`,
    )
    return false
  }
  if (waiting.mode !== Mode.Constant) return true
  const constant = new Operand(Mode.Constant, expression, waiting.type, waiting.value)
  const result = implicitType(checker, constant, type)
  if (typeof result === 'string') reportImplicitConversion(checker, result, constant, type)
  return typeof result !== 'string'
}

/** The type that an untyped operand takes where a `target` is wanted, or why it cannot. `nil` stays untyped. */
export function implicitType(checker: Checker, operand: Operand, target: Type): Type | ConversionProblem {
  const { type } = operand
  if (!isValid(target)) return type
  if (isUntyped(target)) return widerUntyped(type, target) ?? 'InvalidUntypedConversion'
  const { underlying } = target
  if (operand.isNil) return hasNil(target) ? type : 'InvalidUntypedConversion'
  if (isUnknownBasic(underlying)) return target
  if (underlying.kind === 'Basic') return problemWithBasic(checker, operand, underlying) ?? target
  if (underlying.kind !== 'Interface') return 'InvalidUntypedConversion'
  if (!isTypeParam(target)) return typeSetOf(underlying).isAll ? defaultType(type) : 'InvalidUntypedConversion'
  return everyUnderlying(target, (specific) => typeof implicitType(checker, operand, specific) !== 'string')
    ? target
    : 'InvalidUntypedConversion'
}

function problemWithBasic(checker: Checker, { mode, type, value }: Operand, target: Basic): ConversionProblem | null {
  if (mode === Mode.Constant)
    return representAs(checker, value, target) === null ? representationProblem(type, target) : null
  const family = isBasic(type, BasicInfo.Numeric)
    ? BasicInfo.Numeric
    : type === basicTypes.untypedBool
      ? BasicInfo.Boolean
      : BasicInfo.String
  return target.info & family ? null : 'InvalidUntypedConversion'
}

/** Converts an untyped operand to fit `target`, or leaves it as it is and tells why not. */
export function tryImplicitConversion(checker: Checker, operand: Operand, target: Type): ConversionProblem | null {
  const { underlying } = target
  if (
    operand.mode === Mode.Constant &&
    underlying.kind === 'Basic' &&
    !(underlying.info & BasicInfo.Untyped) &&
    !isUnknownBasic(underlying) &&
    isValid(target)
  ) {
    const value = representAs(checker, operand.value, underlying)
    if (value === null) return representationProblem(operand.type, underlying)
    operand.value = value
    operand.type = target
    if (checker.untyped.size === 0) return null
    const waiting = checker.untyped.get(operand.expression)
    if (waiting !== undefined) waiting.value = value
    retype(checker, operand.expression, target, true)
    return null
  }

  const type = implicitType(checker, operand, target)
  if (typeof type === 'string') return type
  if (type === operand.type) return null
  if (underlying.kind === 'Interface') track(checker, operand)
  operand.type = type
  if (checker.untyped.size > 0) retype(checker, operand.expression, type, false)
  return null
}

/** Converts the operand to fit `target` if it is untyped, and reports if that cannot be done. */
export function convertImplicitly(checker: Checker, operand: Operand, target: Type): Operand {
  if (operand.isInvalid || !isUntyped(operand.type)) return operand
  const problem = tryImplicitConversion(checker, operand, target)
  return problem === null ? operand : reportImplicitConversion(checker, problem, operand, target)
}

function reportImplicitConversion(
  checker: Checker,
  problem: ConversionProblem,
  operand: Operand,
  target: Type,
): Operand {
  return reportConversionProblem(checker, problem, operand, isTypeParam(target) ? target : target.underlying)
}
