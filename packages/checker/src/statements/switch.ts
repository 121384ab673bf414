import { bitLength, compare, makeBool, roundToFloat64, UNKNOWN } from '@gotc/constant'
import { type BlockStmt, type CaseClause, type Stmt, type SwitchStmt, Token } from '@gotc/syntax'
import { basicTypes } from '@gotc/types'
import { isComparable } from '@gotc/typesets'
import { hasNil } from '@gotc/typesets/internal'
import { closeScope, openScope } from '../declarations/scopes'
import { message } from '../diagnostics/message'
import { placeString, report } from '../diagnostics/report'
import { fitTupleLiteral } from '../experiments/tuples/literals'
import { checkValue } from '../expressions/expression'
import { ConstantSet } from '../expressions/literals/constant-set'
import { checkComparison } from '../expressions/operators/comparison'
import { checkAssignable } from '../expressions/values/assignability'
import { convertImplicitly } from '../expressions/values/untyped'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { checkSimpleStatement, checkStatementList, Place } from './statement'

export function checkSwitch(checker: Checker, statement: SwitchStmt, place: Place): void {
  const outer = openScope(checker, statement)
  checkSimpleStatement(checker, statement.init)
  const tag = checkTag(checker, statement)
  reportMultipleDefaults(checker, statement.body)
  const seen = new ConstantSet(true)
  const clauses = statement.body.list
  clauses.forEach((clause, index) => {
    if (clause.kind !== 'CaseClause') return
    checkCaseValues(checker, tag, clause, seen)
    const switchScope = openScope(checker, clause)
    checkStatementList(
      checker,
      clause.body,
      place | (index < clauses.length - 1 ? Place.MayFallThrough : Place.LastCase),
    )
    closeScope(checker, switchScope)
  })
  closeScope(checker, outer)
}

function checkTag(checker: Checker, { tag, body }: SwitchStmt): Operand {
  if (tag === null) {
    const implied = Operand.described('true', body, basicTypes.bool)
    implied.value = makeBool(true)
    return implied.become(Mode.Constant, basicTypes.bool)
  }
  const operand = checkValue(checker, tag)
  if (
    !checkAssignable(checker, operand, null, 'switch expression') ||
    isComparable(operand.type) ||
    hasNil(operand.type)
  )
    return operand
  report(
    checker,
    operand,
    'InvalidExprSwitch',
    message`cannot switch on ${operand} (${operand.type} is not comparable)`,
  )
  return operand.invalidate()
}

function checkCaseValues(checker: Checker, tag: Operand, clause: CaseClause, seen: ConstantSet): void {
  for (const syntax of clause.list) {
    const value = checkValue(checker, syntax)
    if (checker.experiments.tuples !== null) fitTupleLiteral(checker, value, tag.type)
    if (tag.isInvalid || value.isInvalid || convertImplicitly(checker, value, tag.type).isInvalid) continue
    if (checkComparison(checker, value.copy(), Token.Equal, tag, true).isInvalid || !mustBeUnique(value)) continue
    const earlier = seen.add(value)
    if (earlier === undefined) continue
    report(checker, value, 'DuplicateCase', message`duplicate case ${value} in expression switch`, {
      remarks: [{ where: earlier, text: 'previous case' }],
    })
  }
}

/** Go looks for duplicates only among strings, and numbers that 64 bits hold exactly. */
function mustBeUnique({ mode, value }: Operand): boolean {
  if (mode !== Mode.Constant) return false
  return value.kind === 'float'
    ? compare(value, '==', roundToFloat64(value) ?? UNKNOWN)
    : value.kind === 'string' || (value.kind === 'int' && bitLength(value) <= 64)
}

export function reportMultipleDefaults(checker: Checker, body: BlockStmt): void {
  let first: Stmt | null = null
  for (const clause of body.list) {
    const isDefault =
      clause.kind === 'CaseClause' ? clause.list.length === 0 : clause.kind === 'CommClause' && clause.comm === null
    if (!isDefault) continue
    if (first === null) first = clause
    else report(checker, clause, 'DuplicateDefault', `multiple defaults (first at ${placeString(checker, first)})`)
  }
}
