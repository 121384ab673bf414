/** After an error, the expressions that go unchecked are still evaluated, so that what they mention counts as used. */
import { type Expr, unparen } from '@gotc/syntax'
import type { Checker } from '../state/checker'
import type { Operand } from '../state/operand'
import { isBlank } from '../syntax-helpers'
import { checkExpression } from './expression'

/** Tells whether all of them are free of errors. */
export function useExpressions(checker: Checker, list: readonly (Expr | null)[]): boolean {
  return useAll(list, (syntax) => checkExpression(checker, syntax, 'allow'))
}

/** The same for the left side of an assignment. */
export function useAssignees(checker: Checker, list: readonly Expr[]): boolean {
  return useAll(list, (syntax) => withoutUsing(checker, syntax, () => checkExpression(checker, syntax, 'allow')))
}

function useAll(list: readonly (Expr | null)[], evaluate: (syntax: Expr) => Operand): boolean {
  let allValid = true
  for (const syntax of list) {
    if (syntax === null || isBlank(syntax)) continue
    const inner = unparen(syntax)
    if (evaluate(inner.kind === 'Ident' ? inner : syntax).isInvalid) allValid = false
  }
  return allValid
}

/** Evaluates an expression that is assigned to. If it is a variable's name, that is no use of the variable. */
export function withoutUsing(checker: Checker, syntax: Expr, evaluate: () => Operand): Operand {
  const inner = unparen(syntax)
  const object = inner.kind === 'Ident' ? checker.environment.scope.resolve(inner.name) : undefined
  if (object?.kind !== 'Var' || object.used || object.varKind !== 'local') return evaluate()
  const operand = evaluate()
  object.used = false
  return operand
}
