/** How the values on the right of an assignment pair up with the left side. */
import { type Expr, unparen } from '@gotc/syntax'
import { basicTypes, errorType } from '@gotc/types'
import { counted, message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkMultiValue } from '../expressions/values/value-lists'
import { recordCommaOk } from '../record'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { isIndexed } from '../syntax-helpers'
import { mayGiveErrno } from '../unknown/cgo'
import { spreadUncounted } from '../unknown/operations'

/** Whether each expression gives one value. A lone call is not counted on for that, so that a mismatch can name it. */
export function isPairwise(count: number, rhs: readonly Expr[]): boolean {
  return count === rhs.length && (count !== 1 || unparen(rhs[0]).kind !== 'CallExpr')
}

/** Hands the values of one expression to `assign`, if there are `count` of them. If not, returns them instead. */
export function assignSpread(
  checker: Checker,
  count: number,
  syntax: Expr,
  allowCommaOk: boolean,
  assign: (index: number, value: Operand, context: string) => void,
): Operand[] | null {
  const values = spreadUncounted(checkMultiValue(checker, syntax), count)
  const { mode } = values[0]
  const isCommaOk = allowCommaOk && count === 2 && mayGiveOk(values[0])
  if (isCommaOk) values.push(Operand.described('ok value of (comma, ok) expression', syntax, basicTypes.untypedBool))
  else if (allowCommaOk && count === 2 && mayGiveErrno(checker, syntax))
    values.push(Operand.described('2nd function result', syntax, errorType))
  if (values.length !== count) return values
  for (let index = 0; index < count; index++)
    assign(index, values[index], count > 1 ? 'multiple assignment' : 'assignment')
  if (isCommaOk && !values[0].isInvalid && !values[1].isInvalid)
    recordCommaOk(checker, syntax, mode, values[0].type, values[1].type)
  return null
}

function mayGiveOk({ mode, expression }: Operand): boolean {
  return mode === Mode.MapIndex || mode === Mode.CommaOk || (mode === Mode.Unknown && isIndexed(unparen(expression)))
}

export function reportAssignmentMismatch(
  checker: Checker,
  count: number,
  rhs: readonly Expr[],
  valueCount: number,
): void {
  const only = rhs.length === 1 ? unparen(rhs[0]) : null
  const source = only?.kind === 'CallExpr' ? message`${only.fun} returns ` : ''
  report(
    checker,
    rhs[0],
    'WrongAssignCount',
    message`assignment mismatch: ${counted(count, 'variable')} but ${source}${counted(valueCount, 'value')}`,
  )
}
