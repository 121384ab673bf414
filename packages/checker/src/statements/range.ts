import { type Expr, type RangeStmt, Token } from '@gotc/syntax'
import { BasicInfo, basicTypes, isBasic, isUnknown, isValid, type Type, type Var } from '@gotc/types'
import { closeScope, declare, newVariable, openScope } from '../declarations/scopes'
import { message, withReason } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { asList, expandIterationTypes } from '../experiments/tuples/expansion'
import { checkValue } from '../expressions/expression'
import { checkAssignable } from '../expressions/values/assignability'
import { recordDefinition } from '../record'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { assignOperand } from './assignment'
import { initializeVariable } from './initialization'
import { iterationTypes } from './iteration-types'
import { checkStatement, type Place } from './statement'

export function checkRange(checker: Checker, statement: RangeStmt, place: Place): void {
  const { x, key, value } = statement
  const subject = checkValue(checker, x.kind === 'ExpandExpr' ? x.x : x)
  const targets = key === null ? [] : value === null ? [key] : [key, ...asList(value)]
  const types = subject.isInvalid ? [] : checkSubject(checker, statement, subject, targets)
  // An integer is itself the value that the variable takes, so that an untyped one can take the variable's type.
  const isInteger = isBasic(subject.type, BasicInfo.Integer)
  const values = targets.map((target, index) => {
    if (index >= types.length || !isValid(types[index])) return null
    return isInteger ? subject : new Operand(Mode.Value, target, types[index])
  })
  const context = isInteger ? 'range clause' : 'assignment'

  const outer = openScope(checker, statement)
  if (statement.tok === Token.Define) declareVariables(checker, statement, targets, values, context)
  else if (targets.length === 0 && isInteger) checkAssignable(checker, subject, null, context)
  else {
    values.forEach((value, index) => {
      if (value === null) return
      assignOperand(checker, targets[index], value, context)
      if (!isInteger || value.isInvalid || isBasic(value.type, BasicInfo.Integer) || isUnknown(value.type)) return
      report(checker, targets[index], 'InvalidRangeExpr', message`cannot use iteration variable of type ${value.type}`)
    })
  }
  checkStatement(checker, statement.body, place)
  closeScope(checker, outer)
}

function checkSubject(
  checker: Checker,
  statement: RangeStmt,
  subject: Operand,
  targets: readonly Expr[],
): readonly Type[] {
  const types = iterationTypes(checker, subject.type)
  if (typeof types === 'function' || types === null) {
    report(checker, subject, 'InvalidRangeExpr', withReason(message`cannot range over ${subject}`, types))
    return []
  }
  if (statement.x.kind === 'ExpandExpr') return expandIterationTypes(checker, statement, subject, types, targets)
  if (types.length === 2 && targets.length > 2)
    report(checker, targets[2], 'InvalidIterVar', 'range clause permits at most two iteration variables')
  else if (targets.length > types.length) {
    const permitted = types.length === 0 ? 'no iteration variables' : 'only one iteration variable'
    report(checker, targets[types.length], 'InvalidIterVar', message`range over ${subject} permits ${permitted}`)
  }
  return types
}

function declareVariables(
  checker: Checker,
  statement: RangeStmt,
  targets: readonly Expr[],
  values: readonly (Operand | null)[],
  context: string,
): void {
  const variables: Var[] = []
  targets.forEach((target, index) => {
    if (target.kind !== 'Ident') {
      report(checker, target, 'InvalidSyntaxTree', message`invalid syntax tree: cannot declare ${target}`)
      return
    }
    const variable = newVariable(checker, target, null, 'local')
    recordDefinition(checker, target, variable)
    if (target.name !== '_') variables.push(variable)
    const value = values[index]
    if (value !== null) initializeVariable(checker, variable, value, context)
    else {
      variable.type = basicTypes.invalid
      variable.used = true
    }
  })
  if (variables.length === 0) report(checker, statement.tokPos, 'NoNewVar', 'no new variables on left side of :=')
  for (const variable of variables) declare(checker, checker.environment.scope, null, variable, statement.body.pos)
}
