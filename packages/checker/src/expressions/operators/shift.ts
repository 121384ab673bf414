import { safeInteger, shift, sign, toInt, UNKNOWN } from '@gotc/constant'
import { Token } from '@gotc/syntax'
import { BasicInfo, basicTypes, isBasic, type Type } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { allBasic, isOpaque } from '@gotc/typesets/internal'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import { Mode, type Operand } from '../../state/operand'
import { allows, requireVersion } from '../../versions'
import { checkOverflow, requireRepresentable } from '../values/representability'
import { convertImplicitly, track } from '../values/untyped'
import type { Operation } from './binary'

/** Go's limit: enough to write the smallest float64 as `1.0 / (1 << 1074)`. */
const MAX_CONSTANT_SHIFT = 1074

export function checkShift(checker: Checker, operation: Operation, x: Operand, count: Operand): Operand {
  if (!allBasic(x.type, BasicInfo.Integer) && !mayBeWhole(x)) {
    report(checker, x, 'InvalidShiftOperand', message`invalid operation: shifted operand ${x} must be integer`)
    return x.invalidate()
  }
  if (!checkCount(checker, count)) return x.invalidate()
  if (x.mode === Mode.Constant && count.mode === Mode.Constant && !isOpaque(x.type) && !isOpaque(count.type))
    return fold(checker, operation, x, count)
  if (x.mayBeConstant && count.mayBeConstant)
    return x.become(Mode.MaybeConstant, isUntyped(x.type) ? integerKindOf(x.type) : x.type)

  // The constant takes the type that it would have in place of the whole shift, which is not known yet.
  if (x.mode === Mode.Constant && isUntyped(x.type)) {
    track(checker, x)
    const waiting = checker.untyped.get(x.expression)
    if (waiting !== undefined) waiting.isShifted = true
  }
  return x.become(Mode.Value, x.type)
}

/** Whether it is an untyped constant whose value is an integer, or may be one. */
function mayBeWhole({ mode, type, value }: Operand): boolean {
  if (!isUntyped(type)) return false
  return mode === Mode.MaybeConstant
    ? isBasic(type, BasicInfo.Numeric)
    : mode === Mode.Constant && toInt(value).kind === 'int'
}

/** A constant result is an integer even if the operand is written like 2.0. */
function integerKindOf(type: Type): Type {
  return isBasic(type, BasicInfo.Integer) ? type : basicTypes.untypedInt
}

function checkCount(checker: Checker, count: Operand): boolean {
  if (count.mode === Mode.Constant) {
    if (sign(toInt(count.value)) < 0) {
      report(checker, count, 'InvalidShiftCount', message`invalid operation: negative shift count ${count}`)
      return false
    }
    return !isUntyped(count.type) || !requireRepresentable(checker, count, basicTypes.uint).isInvalid
  }
  if (count.mayBeConstant && allBasic(count.type, BasicInfo.Numeric)) return true
  if (allBasic(count.type, BasicInfo.Integer)) {
    return (
      allows(checker, 13) ||
      allBasic(count.type, BasicInfo.Unsigned) ||
      requireVersion(checker, count, 13, message`invalid operation: signed shift count ${count}`)
    )
  }
  if (isUntyped(count.type)) return !convertImplicitly(checker, count, basicTypes.uint).isInvalid
  report(checker, count, 'InvalidShiftCount', message`invalid operation: shift count ${count} must be integer`)
  return false
}

function fold(checker: Checker, operation: Operation, x: Operand, count: Operand): Operand {
  x.type = integerKindOf(x.type)
  if (x.value.kind === 'unknown' || count.value.kind === 'unknown') {
    x.value = UNKNOWN
    return x
  }
  const bits = safeInteger(toInt(count.value))
  if (bits === null || bits > MAX_CONSTANT_SHIFT) {
    report(checker, count, 'InvalidShiftCount', message`invalid operation: invalid shift count ${count}`)
    return x.invalidate()
  }
  x.value = shift(toInt(x.value), operation.op === Token.ShiftLeft ? '<<' : '>>', bits)
  if (operation.kind !== 'BinaryExpr') return x
  x.expression = operation
  return checkOverflow(checker, x, operation.opPos)
}
