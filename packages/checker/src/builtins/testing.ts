/** `assert` and `trace`, which are predeclared only in the programs that `verify` checks. */
import type { CallExpr } from '@gotc/syntax'
import { BasicInfo, basicTypes, isBasic } from '@gotc/types'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { trace } from '../diagnostics/trace'
import { checkExpression } from '../expressions/expression'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'

/** It is an error if the constant condition is false. The result is the condition. */
export function checkAssert(checker: Checker, call: CallExpr, [condition]: Operand[]): Operand | null {
  if (condition.mode !== Mode.Constant || !isBasic(condition.type, BasicInfo.Boolean)) {
    report(checker, condition, 'Test', message`invalid argument: ${condition} is not a boolean constant`)
    return null
  }
  if (condition.value.kind === 'bool' && !condition.value.value) report(checker, call, 'Test', message`${call} failed`)
  return condition
}

/** Passes what each argument is to `onTrace`. The result is the first. */
export function checkTrace(checker: Checker, call: CallExpr): Operand {
  const operands = call.args.map((argument) => checkExpression(checker, argument))
  for (const operand of operands) trace(checker, operand, message`trace: ${operand}`)
  return operands.at(0) ?? new Operand(Mode.NoValue, call, basicTypes.invalid)
}
