import type { CallExpr } from '@gotc/syntax'
import { Interface } from '@gotc/types'
import { checkAssignable } from '../expressions/values/assignability'
import type { Checker } from '../state/checker'
import type { Operand } from '../state/operand'
import { resultOf } from './builtin'

/** These functions are older than `any`, and their types print without it. */
const EMPTY_INTERFACE = new Interface()

export function checkPanic(checker: Checker, call: CallExpr, [operand]: Operand[]): Operand | null {
  const context = checker.environment.function
  if (context !== null && context.signature.results.length > 0) {
    context.panics ??= new Set()
    context.panics.add(call)
  }
  return checkAssignable(checker, operand, EMPTY_INTERFACE, 'argument to panic')
    ? resultOf(checker, call, null, [EMPTY_INTERFACE])
    : null
}

export function checkRecover(checker: Checker, call: CallExpr): Operand {
  return resultOf(checker, call, EMPTY_INTERFACE, [])
}

export function checkPrint(
  checker: Checker,
  call: CallExpr,
  operands: Operand[],
  name: 'print' | 'println',
): Operand | null {
  if (!operands.every((operand) => checkAssignable(checker, operand, null, `argument to built-in ${name}`))) return null
  return resultOf(
    checker,
    call,
    null,
    operands.map(({ type }) => type),
  )
}
