import { compare } from '@gotc/constant'
import type { CallExpr } from '@gotc/syntax'
import { anyType, BasicInfo, isUnknown } from '@gotc/types'
import { allBasic, mayBeIdentical } from '@gotc/typesets/internal'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { matchOperandTypes } from '../expressions/operators/binary'
import { checkAssignable } from '../expressions/values/assignability'
import { settle, track } from '../expressions/values/untyped'
import type { Checker } from '../state/checker'
import { Mode, type Operand, unfoldedMode } from '../state/operand'
import { betterKnown } from '../unknown/types'
import { resultOf } from './builtin'

/** @param wins How an operand compares with the best so far if it takes its place. */
export function checkMinMax(checker: Checker, call: CallExpr, operands: Operand[], wins: '<' | '>'): Operand | null {
  for (const operand of operands) track(checker, operand)
  let best = operands[0].copy()
  for (const [index, operand] of operands.entries()) {
    if (!allBasic(operand.type, BasicInfo.Ordered)) {
      report(checker, operand, 'InvalidMinMaxOperand', message`invalid argument: ${operand} cannot be ordered`)
      return null
    }
    if (index === 0) continue
    if (!matchOperandTypes(checker, best, operand)) return null
    if (!mayBeIdentical(best.type, operand.type)) {
      const text = message`invalid argument: mismatched types ${best.type} (previous argument) and ${operand.type} (type of ${operand.expression})`
      report(checker, operand, 'MismatchedTypes', text)
      return null
    }
    const isFolded = [best, operand].every(({ mode, type }) => mode === Mode.Constant && !isUnknown(type))
    if (!isFolded) best.become(unfoldedMode(best, operand), betterKnown(best.type, operand.type))
    else if (compare(operand.value, wins, best.value)) best = operand.copy()
  }

  const isConstant = best.mayBeConstant
  // A result that is not constant cannot stay untyped.
  if (!isConstant && !checkAssignable(checker, best, anyType, `argument to built-in ${wins === '<' ? 'min' : 'max'}`))
    return null
  for (const operand of operands) settle(checker, operand.expression, best.type)
  if (isConstant) return best
  return resultOf(
    checker,
    call,
    best.type,
    operands.map(() => best.type),
  )
}
