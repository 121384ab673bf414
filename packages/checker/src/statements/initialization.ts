/** Gives values to variables that may still lack a type: in declarations, and to the results of a function. */

import type { Expr, ReturnStmt } from '@gotc/syntax'
import { basicTypes, defaultType, isValid, type Var } from '@gotc/types'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { expandList } from '../experiments/tuples/expansion'
import { targetOf } from '../expressions/calls/generic-function'
import { checkValue } from '../expressions/expression'
import { useExpressions } from '../expressions/use'
import { checkAssignable } from '../expressions/values/assignability'
import { checkValueList, summarize } from '../expressions/values/value-lists'
import type { Checker } from '../state/checker'
import type { Operand } from '../state/operand'
import { assignSpread, isPairwise, reportAssignmentMismatch } from './pairing'

export function initializeVariable(checker: Checker, variable: Var, value: Operand, context: string): void {
  if (value.isInvalid || !isValid(value.type) || !isValid(variable.knownType ?? value.type)) {
    giveUpOn(variable)
    value.invalidate()
  } else if (variable.knownType === null && value.isNil) {
    checkAssignable(checker, value, null, context)
    variable.type = basicTypes.invalid
  } else {
    variable.knownType ??= defaultType(value.type)
    checkAssignable(checker, value, variable.knownType, context)
  }
}

function giveUpOn(variable: Var): void {
  variable.knownType ??= basicTypes.invalid
}

/** @param returning The statement, if `variables` are the results that it returns. */
export function initializeVariables(
  checker: Checker,
  variables: readonly Var[],
  written: readonly Expr[],
  returning: ReturnStmt | null,
): void {
  const values = expandList(checker, written)
  if (values === null) {
    variables.forEach(giveUpOn)
    return
  }
  const count = variables.length
  if (isPairwise(count, values)) {
    const context = returning !== null ? 'return statement' : count > 1 ? 'multiple assignment' : 'assignment'
    for (let index = 0; index < count; index++) {
      const variable = variables[index]
      const value = checkValue(checker, values[index], targetOf(variable.knownType, variable.name || 'result variable'))
      initializeVariable(checker, variable, value, context)
    }
    return
  }

  if (values.length !== 1) {
    if (useExpressions(checker, values)) {
      if (returning === null) reportAssignmentMismatch(checker, count, written, values.length)
      else reportReturnMismatch(checker, returning, variables, checkValueList(checker, values))
    }
  } else {
    const unmatched = assignSpread(checker, count, values[0], returning === null, (index, value, context) => {
      initializeVariable(checker, variables[index], value, returning === null ? context : 'return statement')
    })
    if (unmatched === null) return
    if (!unmatched[0].isInvalid) {
      if (returning === null) reportAssignmentMismatch(checker, count, values, unmatched.length)
      else reportReturnMismatch(checker, returning, variables, unmatched)
    }
  }
  variables.forEach(giveUpOn)
}

function reportReturnMismatch(
  checker: Checker,
  statement: ReturnStmt,
  results: readonly Var[],
  values: readonly Operand[],
): void {
  const surplus = values.at(results.length)
  const [have, want] = [values, results].map((list) => summarize(list.map(({ type }) => type)))
  const text = message`${surplus ? 'too many' : 'not enough'} return values\n\thave ${have}\n\twant ${want}`
  report(checker, surplus ?? values.at(-1) ?? statement, 'WrongResultCount', text)
}
