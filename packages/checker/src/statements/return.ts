import type { ReturnStmt } from '@gotc/syntax'
import { objectString } from '@gotc/types'
import { type Remark, report } from '../diagnostics/report'
import type { Checker } from '../state/checker'
import { initializeVariables } from './initialization'

export function checkReturn(checker: Checker, statement: ReturnStmt): void {
  const { scope, function: context } = checker.environment
  const results = context?.signature.results ?? []
  if (statement.results.length > 0 || results.length === 0 || results[0].name === '') {
    initializeVariables(checker, results, statement.results, statement)
    return
  }
  // A bare return gives the named results, which must not be shadowed.
  for (const result of results) {
    const visible = scope.resolve(result.name)
    if (visible === undefined || visible === result) continue
    const remark: Remark = {
      where: visible,
      text: (qualifier) => `inner declaration of ${objectString(visible, qualifier)}`,
    }
    report(checker, statement, 'OutOfScopeResult', `result parameter ${result.name} not in scope at return`, {
      remarks: [remark],
    })
  }
}
