import type { SelectStmt, Stmt } from '@gotc/syntax'
import { closeScope, openScope } from '../declarations/scopes'
import { report } from '../diagnostics/report'
import type { Checker } from '../state/checker'
import { checkSimpleStatement, checkStatementList, isReceive, type Place } from './statement'
import { reportMultipleDefaults } from './switch'

export function checkSelect(checker: Checker, { body }: SelectStmt, place: Place): void {
  reportMultipleDefaults(checker, body)
  for (const clause of body.list) {
    if (clause.kind !== 'CommClause') continue
    if (clause.comm !== null && !isCommunication(clause.comm)) {
      report(
        checker,
        clause.comm,
        'InvalidSelectCase',
        'select case must be send or receive (possibly with assignment)',
      )
      continue
    }
    const outer = openScope(checker, clause)
    checkSimpleStatement(checker, clause.comm)
    checkStatementList(checker, clause.body, place)
    closeScope(checker, outer)
  }
}

function isCommunication(statement: Stmt): boolean {
  if (statement.kind === 'AssignStmt') return statement.rhs.length === 1 && isReceive(statement.rhs[0])
  return statement.kind === 'SendStmt' || (statement.kind === 'ExprStmt' && isReceive(statement.x))
}
