import { type CaseClause, type Expr, type Ident, type TypeSwitchStmt, unparen } from '@gotc/syntax'
import { basicTypes, isTypeParam, isValid, type Type, type Var } from '@gotc/types'
import { TypeMap, whyNotAssertable } from '@gotc/typesets'
import { closeScope, newVariable, openScope } from '../declarations/scopes'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkValue } from '../expressions/expression'
import { recordImplicit } from '../record'
import type { Checker } from '../state/checker'
import type { Operand } from '../state/operand'
import { checkValueType } from '../type-expressions/type-expression'
import { mayBeInterface, mentionsUnknown } from '../unknown/types'
import { checkSimpleStatement, checkStatementList, type Place } from './statement'
import { reportMultipleDefaults } from './switch'

export function checkTypeSwitch(checker: Checker, statement: TypeSwitchStmt, place: Place): void {
  const outer = openScope(checker, statement)
  checkSimpleStatement(checker, statement.init)
  const { assign } = statement
  const guard = assign.kind === 'ExprStmt' ? assign.x : assign.rhs[0]
  const symbol = assign.kind === 'AssignStmt' ? assign.lhs[0] : null
  if (symbol !== null && symbol.kind !== 'Ident') {
    report(checker, statement, 'InvalidSyntaxTree', 'invalid syntax tree: incorrect form of type switch guard')
  } else if (guard.kind === 'TypeAssertExpr') {
    if (symbol?.name === '_') report(checker, symbol, 'NoNewVar', 'no new variable on left side of :=')
    checkClauses(checker, statement, symbol?.name === '_' ? null : symbol, checkSubject(checker, guard.x), place)
  }
  closeScope(checker, outer)
}

/** `null` after an error. */
function checkSubject(checker: Checker, syntax: Expr): Operand | null {
  const subject = checkValue(checker, syntax)
  if (subject.isInvalid) return null
  if (isTypeParam(subject.type))
    report(checker, subject, 'InvalidTypeSwitch', message`cannot use type switch on type parameter value ${subject}`)
  else if (!mayBeInterface(subject.type))
    report(checker, subject, 'InvalidTypeSwitch', message`${subject} is not an interface`)
  else return subject
  return null
}

/** Each clause declares a variable of its own for `symbol`. It is enough that one of them is used. */
function checkClauses(
  checker: Checker,
  { body }: TypeSwitchStmt,
  symbol: Ident | null,
  subject: Operand | null,
  place: Place,
): void {
  reportMultipleDefaults(checker, body)
  const seen = new TypeMap<Expr>()
  const variables: Var[] = []
  for (const clause of body.list) {
    if (clause.kind !== 'CaseClause') continue
    const type = checkCaseTypes(checker, clause, subject, seen)
    const switchScope = openScope(checker, clause)
    if (symbol !== null) {
      const variable = newVariable(checker, symbol, type, 'local')
      variable.scopePos = clause.colon
      checker.environment.scope.insert(variable)
      recordImplicit(checker, clause, variable)
      variables.push(variable)
    }
    checkStatementList(checker, clause.body, place)
    closeScope(checker, switchScope)
  }
  if (symbol !== null && !variables.some(({ used }) => used))
    report(checker, symbol, 'UnusedVar', `${symbol.name} declared and not used`)
}

/** Returns the type of the clause's variable: the one type that it lists, or else that of the subject. */
function checkCaseTypes(checker: Checker, { list }: CaseClause, subject: Operand | null, seen: TypeMap<Expr>): Type {
  let type: Type = basicTypes.invalid
  for (const syntax of list) {
    const isNil = namesNil(checker, syntax)
    type = isNil ? checkValue(checker, syntax).type : checkValueType(checker, syntax)
    if (!isValid(type)) continue
    const earlier = seen.get(type)
    if (earlier !== undefined && !mentionsUnknown(type)) {
      const remarks = [{ where: earlier, text: 'previous case' }]
      report(checker, syntax, 'DuplicateCase', message`duplicate case ${isNil ? 'nil' : type} in type switch`, {
        remarks,
      })
      continue
    }
    seen.set(type, syntax)
    const reason = subject === null || isNil ? null : whyNotAssertable(subject.type, type)
    if (subject === null || reason === null) continue
    checker.info?.evidence.refusals.set(syntax, { type, target: subject.type })
    report(
      checker,
      syntax,
      'ImpossibleAssert',
      message`impossible type switch case: ${syntax}\n\t${subject} cannot have dynamic type ${type} ${reason}`,
    )
  }
  return list.length === 1 && type !== basicTypes.untypedNil ? type : (subject?.type ?? basicTypes.invalid)
}

function namesNil(checker: Checker, syntax: Expr): boolean {
  const inner = unparen(syntax)
  return inner.kind === 'Ident' && checker.environment.scope.resolve(inner.name)?.kind === 'Nil'
}
