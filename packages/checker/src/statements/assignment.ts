/** Assignments to things that exist already. Those that declare or initialise are in `initialization.ts`. */

import {
  type AssignStmt,
  assignmentOperator,
  type BasicLit,
  type Expr,
  type IncDecStmt,
  Token,
  tokenText,
} from '@gotc/syntax'
import { BasicInfo, basicTypes, isValid, type Type } from '@gotc/types'
import { allBasic } from '@gotc/typesets/internal'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { expandList } from '../experiments/tuples/expansion'
import { targetOf } from '../expressions/calls/generic-function'
import { checkValue } from '../expressions/expression'
import { checkBinary } from '../expressions/operators/binary'
import { useAssignees, useExpressions, withoutUsing } from '../expressions/use'
import { checkAssignable } from '../expressions/values/assignability'
import type { Checker } from '../state/checker'
import { Mode, type Operand } from '../state/operand'
import { isBlank } from '../syntax-helpers'
import { assignSpread, isPairwise, reportAssignmentMismatch } from './pairing'
import { checkShortDeclaration } from './short-declaration'

export function checkAssignStatement(checker: Checker, statement: AssignStmt): void {
  const { lhs, rhs, tok, tokPos } = statement
  const operator = assignmentOperator(tok)
  if (tok === Token.Define) checkShortDeclaration(checker, statement)
  else if (operator === undefined) assignAll(checker, lhs, rhs)
  else if (lhs.length === 1 && rhs.length === 1) assignOperation(checker, lhs[0], operator, rhs[0], tokPos)
  else
    report(
      checker,
      tokPos,
      'MultiValAssignOp',
      `assignment operation ${tokenText(tok)} requires single-valued expressions`,
    )
}

export function checkIncDec(checker: Checker, { x, tok, tokPos }: IncDecStmt): void {
  const operand = checkValue(checker, x)
  if (operand.isInvalid) return
  if (!allBasic(operand.type, BasicInfo.Numeric)) {
    report(
      checker,
      x,
      'NonNumericIncDec',
      message`invalid operation: ${x}${tokenText(tok)} (non-numeric type ${operand.type})`,
    )
    return
  }
  const one: BasicLit = {
    kind: 'BasicLit',
    pos: x.pos,
    end: x.pos,
    valuePos: x.pos,
    valueEnd: x.pos,
    tok: Token.Int,
    value: '1',
  }
  assignOperation(checker, x, tok === Token.Increment ? Token.Add : Token.Subtract, one, tokPos)
  checker.info?.types.delete(one)
}

function assignOperation(checker: Checker, left: Expr, operator: Token, right: Expr, operatorPos: number): void {
  const result = checkBinary(checker, { kind: 'AssignStmt', x: left, op: operator, opPos: operatorPos, y: right })
  if (!result.isInvalid) assignOperand(checker, left, result, 'assignment operation')
}

function assignAll(checker: Checker, lhs: readonly Expr[], written: readonly Expr[]): void {
  const rhs = expandList(checker, written)
  if (rhs === null) useAssignees(checker, lhs)
  else if (isPairwise(lhs.length, rhs)) {
    for (let index = 0; index < lhs.length; index++) {
      const type = checkAssignee(checker, lhs[index])
      if (type === basicTypes.invalid) useExpressions(checker, [rhs[index]])
      else
        checkAssignable(
          checker,
          checkValue(checker, rhs[index], targetOf(type, lhs[index])),
          type,
          contextFor(type, lhs.length > 1 ? 'multiple assignment' : 'assignment'),
        )
    }
  } else if (rhs.length !== 1) {
    const [isLeftValid, isRightValid] = [useAssignees(checker, lhs), useExpressions(checker, rhs)]
    if (isLeftValid && isRightValid) reportAssignmentMismatch(checker, lhs.length, written, rhs.length)
  } else {
    const unmatched = assignSpread(checker, lhs.length, rhs[0], true, (index, value, context) =>
      assignOperand(checker, lhs[index], value, context),
    )
    if (unmatched === null) return
    if (!unmatched[0].isInvalid) reportAssignmentMismatch(checker, lhs.length, rhs, unmatched.length)
    useAssignees(checker, lhs)
  }
}

export function assignOperand(checker: Checker, left: Expr, value: Operand, context: string): void {
  const type = checkAssignee(checker, left)
  if (type === basicTypes.invalid) value.invalidate()
  else checkAssignable(checker, value, type, contextFor(type, context))
}

function contextFor(type: Type | null, context: string): string {
  return type === null && context === 'assignment' ? 'assignment to _ identifier' : context
}

/** The type that the left side takes: `null` for the blank identifier, and the invalid type after an error. */
function checkAssignee(checker: Checker, syntax: Expr): Type | null {
  if (isBlank(syntax)) return null
  const operand = withoutUsing(checker, syntax, () => checkValue(checker, syntax))
  if (operand.isInvalid || !isValid(operand.type)) return basicTypes.invalid
  if (operand.isAddressable || operand.mode === Mode.MapIndex) return operand.type
  if (syntax.kind === 'SelectorExpr' && isMapIndex(checker, syntax.x)) {
    report(checker, operand, 'UnaddressableFieldAssign', message`cannot assign to struct field ${syntax} in map`)
  } else {
    report(
      checker,
      operand,
      'UnassignableOperand',
      message`cannot assign to ${syntax} (neither addressable nor a map index expression)`,
    )
  }
  return basicTypes.invalid
}

function isMapIndex(checker: Checker, syntax: Expr): boolean {
  return checkValue(checker, syntax).mode === Mode.MapIndex
}
