import type { AssignStmt, Expr } from '@gotc/syntax'
import { Var } from '@gotc/types'
import { declare, newVariable } from '../declarations/scopes'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { useAssignees } from '../expressions/use'
import { recordDefinition, recordUse } from '../record'
import type { Checker } from '../state/checker'
import { initializeVariables } from './initialization'

/** `a, b := …` declares the names that the current scope does not have yet, and assigns to the others. */
export function checkShortDeclaration(checker: Checker, { lhs, rhs, tokPos, end }: AssignStmt): void {
  const delayed = checker.delayedCount
  const errorsBefore = checker.diagnostics.length
  const names = lhs.length > 1 ? new Set<string>() : null
  const fresh: Var[] = []
  const variables: Var[] = []
  // A name in error gets a variable that nothing can see, so that the values are still checked.
  for (const syntax of lhs) variables.push(variableFor(checker, syntax, names, fresh) ?? new Var('_', null, 'local'))
  const isLeftValid = checker.diagnostics.length === errorsBefore

  initializeVariables(checker, variables, rhs, null)
  // Function literals among the values must not see the new variables.
  checker.runDelayed(delayed)
  if (fresh.length === 0 && isLeftValid) report(checker, tokPos, 'NoNewVar', 'no new variables on left side of :=')
  for (const variable of fresh) declare(checker, checker.environment.scope, null, variable, end)
}

function variableFor(checker: Checker, syntax: Expr, names: Set<string> | null, fresh: Var[]): Var | null {
  if (syntax.kind !== 'Ident') {
    useAssignees(checker, [syntax])
    report(checker, syntax, 'BadDecl', message`non-name ${syntax} on left side of :=`)
    return null
  }
  const { name } = syntax
  if (name !== '_' && names?.has(name)) {
    report(checker, syntax, 'RepeatedDecl', `${name} repeated on left side of :=`)
    return null
  }
  names?.add(name)

  const existing = checker.environment.scope.lookup(name)
  if (existing === undefined) {
    const variable = newVariable(checker, syntax, null, 'local')
    recordDefinition(checker, syntax, variable)
    if (name !== '_') fresh.push(variable)
    return variable
  }
  recordUse(checker, syntax, existing)
  if (existing.kind === 'Var') return existing
  report(checker, syntax, 'UnassignableOperand', `cannot assign to ${name}`)
  return null
}
