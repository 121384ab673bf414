import { type Constant, safeInteger, toInt } from '@gotc/constant'
import { stringFromCodePoint } from '@gotc/constant/internal'
import { type CallExpr, NO_POS } from '@gotc/syntax'
import { type Basic, BasicInfo, defaultType, isBasic, isInterface, isTypeParam, isValid, type Type } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { coreType, type Reason, typeSetOf, whyNotConvertible } from '@gotc/typesets'
import { allBasic, isOpaque, specificTypes } from '@gotc/typesets/internal'
import { requireComplete } from '../../declarations/cycles/cycles'
import { message, withReason } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { checkTupleConstruction } from '../../experiments/tuples/construction'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { checkValue } from '../expression'
import { useExpressions } from '../use'
import { isAssignable } from '../values/assignability'
import { representAs } from '../values/representability'
import { settle, track } from '../values/untyped'
import { targetOf } from './generic-function'

const NO_REASON: Reason = () => ''

/** `T(x)`. */
export function checkConversion(checker: Checker, call: CallExpr, type: Type): Operand {
  const { args } = call
  if (!requireComplete(checker, type)) return Operand.invalid(call)
  const core = checker.experiments.tuples === null ? type.underlying : coreType(type)
  if (core?.kind === 'TupleType') return checkTupleConstruction(checker, call, type, core)
  if (args.length !== 1) {
    useExpressions(checker, args)
    report(
      checker,
      args.at(-1) ?? call.rparen,
      'WrongArgCount',
      message`${args.length === 0 ? 'missing argument' : 'too many arguments'} in conversion to ${type}`,
    )
    return new Operand(Mode.Invalid, call, type)
  }
  const operand = checkValue(checker, args[0], targetOf(type, 'conversion'))
  if (operand.isInvalid || (!isValid(operand.type) && !isInterface(type))) return operand.invalidate()
  if (call.ellipsis !== NO_POS) {
    report(checker, args[0], 'BadDotDotDotSyntax', message`invalid use of ... in conversion to ${type}`)
    return operand
  }
  const { underlying } = type
  if (underlying.kind === 'Interface' && !isTypeParam(type) && !typeSetOf(underlying).isMethodSet) {
    const text = message`cannot use interface ${type} in conversion (contains specific type constraints or is comparable)`
    report(checker, call, 'MisplacedConstraintIface', text)
    return operand
  }
  if (operand.mayBeConstant && isUndetermined(operand, type)) return convertUndetermined(checker, operand, type)
  const staysConstant =
    operand.mode === Mode.Constant && underlying.kind === 'Basic' && (underlying.info & BasicInfo.Constant) !== 0
  return staysConstant ? convertConstant(checker, operand, type, underlying) : convertValue(checker, operand, type)
}

function isUndetermined(operand: Operand, target: Type): boolean {
  return operand.mode !== Mode.Constant || isOpaque(operand.type) || isOpaque(target)
}

/** A constant converts between any two numeric types, if it has the right value. */
function convertUndetermined(checker: Checker, operand: Operand, type: Type): Operand {
  const isNumber = allBasic(operand.type, BasicInfo.Numeric) && allBasic(type, BasicInfo.Numeric)
  const reason = isNumber ? null : whyNot(checker, operand, type)
  if (reason !== null) return reject(checker, operand, type, reason)
  settle(checker, operand.expression, finalTypeOf(operand, type))
  const isConstantType = allBasic(type, BasicInfo.Constant) && !isTypeParam(type)
  return operand.become(isConstantType ? Mode.MaybeConstant : Mode.Value, type)
}

/** `null` if the constant cannot be converted. */
function convertedValue(checker: Checker, { type, value }: Operand, target: Basic): Constant | null {
  const represented = representAs(checker, value, target)
  if (represented !== null || !isBasic(type, BasicInfo.Integer) || !(target.info & BasicInfo.String)) return represented
  return stringFromCodePoint(safeInteger(value) ?? -1)
}

function isIntegerOverflow(operand: Operand, target: Type): boolean {
  return isBasic(operand.type, BasicInfo.Integer) && isBasic(target, BasicInfo.Integer)
}

function convertConstant(checker: Checker, operand: Operand, type: Type, underlying: Basic): Operand {
  const value = convertedValue(checker, operand, underlying)
  if (value === null) {
    // A whole number that is too large is shown as one, however it was written.
    const whole = toInt(operand.value)
    if (whole.kind === 'int' && underlying.info & BasicInfo.Integer) operand.value = whole
    if (!isIntegerOverflow(operand, type)) return reject(checker, operand, type, NO_REASON)
    report(checker, operand, 'InvalidConversion', message`constant ${String(operand.value)} overflows ${type}`)
    return operand.invalidate()
  }
  settle(checker, operand.expression, finalTypeOf(operand, type))
  operand.value = value
  return operand.become(Mode.Constant, type)
}

function convertValue(checker: Checker, operand: Operand, type: Type): Operand {
  const isConstantOfEach = operand.mode === Mode.Constant && isTypeParam(type)
  const reason = isConstantOfEach ? whyNotConstantOfEach(checker, operand.copy(), type) : whyNot(checker, operand, type)
  if (reason !== null)
    return reject(checker, isConstantOfEach ? operand.become(Mode.Value, operand.type) : operand, type, reason)
  if (isUntyped(operand.type)) {
    track(checker, operand)
    settle(checker, operand.expression, finalTypeOf(operand, type))
  }
  return operand.become(Mode.Value, type)
}

function whyNot(checker: Checker, operand: Operand, type: Type): Reason | null {
  if (isUntyped(operand.type) && isAssignable(checker, operand, type)) return null
  // An interface takes an untyped value as one of its default type.
  if (isUntyped(operand.type) && isInterface(type))
    return whyNotConvertible(defaultType(operand.type), type) && NO_REASON
  return whyNotConvertible(operand.type, type, checker.environment.file)
}

/** A constant converts to a type parameter if it converts to each specific type, but the result is not constant. */
function whyNotConstantOfEach(checker: Checker, operand: Operand, typeParam: Type): Reason | null {
  const types = specificTypes(typeParam)
  if (types.length === 0) return message`${typeParam} does not contain specific types`
  for (const { underlying } of types) {
    if (
      isBasic(operand.type, BasicInfo.String) &&
      underlying.kind === 'Slice' &&
      whyNotConvertible(operand.type, underlying) === null
    )
      continue
    if (underlying.kind === 'Basic' && convertedValue(checker, operand, underlying) !== null) continue
    return isIntegerOverflow(operand, underlying)
      ? message`constant ${String(operand.value)} overflows ${underlying} (in ${typeParam})`
      : message`cannot convert ${operand} to type ${underlying} (in ${typeParam})`
  }
  return null
}

function reject(checker: Checker, operand: Operand, type: Type, reason: Reason): Operand {
  checker.info?.evidence.refusals.set(operand.expression, { type: operand.type, target: type })
  report(checker, operand, 'InvalidConversion', withReason(message`cannot convert ${operand} to type ${type}`, reason))
  return operand.invalidate()
}

/** The type that an untyped operand ends up with. Where the conversion changes its representation, that is not the target. */
function finalTypeOf(operand: Operand, target: Type): Type {
  const { type, mode } = operand
  if (isInterface(target) || operand.isNil || (mode === Mode.Constant && !isBasic(target, BasicInfo.Constant)))
    return defaultType(type)
  return mode === Mode.Constant && isBasic(type, BasicInfo.Integer) && allBasic(target, BasicInfo.String)
    ? type
    : target
}
