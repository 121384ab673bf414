import type { TypeAssertExpr } from '@gotc/syntax'
import { isTypeParam, isValid } from '@gotc/types'
import { whyNotAssertable } from '@gotc/typesets'
import { requireComplete } from '../../declarations/cycles/cycles'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import { Mode, type Operand } from '../../state/operand'
import { checkValueType } from '../../type-expressions/type-expression'
import { mayBeInterface } from '../../unknown/types'
import { checkValue } from '../expression'

export function checkTypeAssertion(checker: Checker, syntax: TypeAssertExpr): Operand {
  const operand = checkValue(checker, syntax.x)
  if (operand.isInvalid) return operand
  if (syntax.type === null) report(checker, syntax, 'BadTypeKeyword', 'use of .(type) outside type switch')
  else if (isTypeParam(operand.type)) {
    report(
      checker,
      operand,
      'InvalidAssert',
      message`invalid operation: cannot use type assertion on type parameter value ${operand}`,
    )
  } else if (!mayBeInterface(operand.type)) {
    report(checker, operand, 'InvalidAssert', message`invalid operation: ${operand} is not an interface`)
  } else {
    const type = checkValueType(checker, syntax.type)
    if (!isValid(type) || !requireComplete(checker, type)) return operand.invalidate()
    const reason = whyNotAssertable(operand.type, type)
    if (reason !== null) {
      checker.info?.evidence.refusals.set(syntax, { type, target: operand.type })
      report(
        checker,
        syntax,
        'ImpossibleAssert',
        message`impossible type assertion: ${syntax}\n\t${type} does not implement ${operand.type} ${reason}`,
      )
    }
    return operand.become(Mode.CommaOk, type)
  }
  return operand.invalidate()
}
