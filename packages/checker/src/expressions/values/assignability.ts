import { defaultType, isInterface, type Type } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { whyNotAssignable } from '@gotc/typesets'
import { type Message, message, withReason } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { fitTupleLiteral } from '../../experiments/tuples/literals'
import type { Checker } from '../../state/checker'
import type { Operand } from '../../state/operand'
import { isGenericFunction, targetOf } from '../calls/generic-function'
import { rejectGeneric } from '../expression'
import { implicitType, tryImplicitConversion } from './untyped'

const CODES = { interface: 'InvalidIfaceAssign', channel: 'InvalidChanAssign', none: 'IncompatibleAssign' } as const

/** Whether a value could be assigned to a variable of type `target`. The operand does not change. */
export function isAssignable(checker: Checker, operand: Operand, target: Type): boolean {
  if (isUntyped(operand.type)) return typeof implicitType(checker, operand, target) !== 'string'
  return whyNotAssignable(operand.type, target) === null
}

/**
 * Checks that a value can be assigned to a variable of type `target`, and gives it that type if it is untyped.
 * Without a target it gets its default type. On an error, the operand becomes invalid.
 *
 * @param context Where the assignment happens, such as `return statement`.
 */
export function checkAssignable(
  checker: Checker,
  operand: Operand,
  target: Type | null,
  context: string | Message,
): boolean {
  if (checker.experiments.tuples !== null) fitTupleLiteral(checker, operand, target)
  if (operand.isInvalid) return false
  if (isUntyped(operand.type)) {
    if (!giveType(checker, operand, target, context)) return false
    if (operand.isNil) return true
  }
  if (operand.type === target) return true
  if (isGenericFunction(operand) && rejectGeneric(checker, operand, targetOf(target, context)).isInvalid) return false
  const failure = target === null ? null : whyNotAssignable(operand.type, target)
  if (target === null || failure === null) return true
  checker.info?.evidence.refusals.set(operand.expression, { type: operand.type, target })
  report(
    checker,
    operand,
    CODES[failure.rule],
    withReason(message`cannot use ${operand} as ${target} value in ${context}`, failure.reason),
  )
  operand.invalidate()
  return false
}

function giveType(checker: Checker, operand: Operand, target: Type | null, context: string | Message): boolean {
  if (target === null && operand.isNil) {
    report(checker, operand, 'UntypedNilUse', message`use of untyped nil in ${context}`)
    operand.invalidate()
    return false
  }
  const type = target === null || isInterface(target) ? defaultType(operand.type) : target
  const problem = tryImplicitConversion(checker, operand, type)
  if (problem === null) return true
  const remark = problem === 'TruncatedFloat' ? ' (truncated)' : problem === 'NumericOverflow' ? ' (overflows)' : ''
  report(
    checker,
    operand,
    remark === '' ? 'IncompatibleAssign' : problem,
    message`cannot use ${operand} as ${type} value in ${context}${remark}`,
  )
  operand.invalidate()
  return false
}
