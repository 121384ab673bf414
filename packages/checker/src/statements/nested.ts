import type { Stmt } from '@gotc/syntax'

const NONE: readonly Stmt[] = []

/** The blocks and clauses directly within a statement. The links of an `else if` chain count as one statement. */
export function nestedStatements(statement: Stmt): readonly Stmt[] {
  switch (statement.kind) {
    case 'BlockStmt':
      return statement.list
    case 'CaseClause':
    case 'CommClause':
      return statement.body
    case 'LabeledStmt':
      return [statement.stmt]
    case 'ForStmt':
    case 'RangeStmt':
      return [statement.body]
    case 'SwitchStmt':
    case 'TypeSwitchStmt':
    case 'SelectStmt':
      return statement.body.list
    case 'IfStmt': {
      const branches: Stmt[] = []
      let link: Stmt | null = statement
      for (; link?.kind === 'IfStmt'; link = link.else) branches.push(link.body)
      return link === null ? branches : [...branches, link]
    }
    default:
      return NONE
  }
}

/** Whether an unlabelled `break` within the statement ends it. */
export function isBreakable(statement: Stmt): boolean {
  return (
    isLoop(statement) ||
    statement.kind === 'SwitchStmt' ||
    statement.kind === 'TypeSwitchStmt' ||
    statement.kind === 'SelectStmt'
  )
}

export function isLoop({ kind }: Stmt): boolean {
  return kind === 'ForStmt' || kind === 'RangeStmt'
}
