/** The spec's terminating statements, one of which must end a function that has results. */
import { type CallExpr, type Stmt, Token, unparen } from '@gotc/syntax'
import { isBreakable, nestedStatements } from './nested'

type Panics = ReadonlySet<CallExpr> | null

export function isTerminatingList(list: readonly Stmt[], panics: Panics): boolean {
  const last = list.findLast(({ kind }) => kind !== 'EmptyStmt')
  return last !== undefined && isTerminating(last, null, panics)
}

function isTerminating(statement: Stmt, label: string | null, panics: Panics): boolean {
  switch (statement.kind) {
    case 'ReturnStmt':
      return true
    case 'BranchStmt':
      return statement.tok === Token.Goto || statement.tok === Token.Fallthrough
    case 'ExprStmt': {
      const call = unparen(statement.x)
      return call.kind === 'CallExpr' && panics !== null && panics.has(call)
    }
    case 'LabeledStmt':
      return isTerminating(statement.stmt, statement.label.name, panics)
    case 'BlockStmt':
    case 'CaseClause':
    case 'CommClause':
      return isTerminatingList(nestedStatements(statement), panics)
    case 'IfStmt': {
      let last = statement
      while (last.else?.kind === 'IfStmt') last = last.else
      return last.else !== null && allTerminate(statement, panics)
    }
    case 'ForStmt':
      return statement.cond === null && !isLeftByBreak(statement, label, true)
    case 'SwitchStmt':
    case 'TypeSwitchStmt': {
      const hasDefault = statement.body.list.some((clause) => clause.kind === 'CaseClause' && clause.list.length === 0)
      return hasDefault && allTerminate(statement, panics) && !isLeftByBreak(statement, label, true)
    }
    case 'SelectStmt':
      return allTerminate(statement, panics) && !isLeftByBreak(statement, label, true)
    default:
      return false
  }
}

function allTerminate(statement: Stmt, panics: Panics): boolean {
  return nestedStatements(statement).every((branch) => isTerminating(branch, null, panics))
}

/** Whether something within `statement` breaks to `label` or, if `isInnermost`, without a label. */
function isLeftByBreak(statement: Stmt, label: string | null, isInnermost: boolean): boolean {
  return nestedStatements(statement).some((nested) => {
    if (nested.kind === 'BranchStmt')
      return nested.tok === Token.Break && (nested.label === null ? isInnermost : nested.label.name === label)
    const staysInnermost = isInnermost && !isBreakable(nested)
    return (staysInnermost || label !== null) && isLeftByBreak(nested, label, staysInnermost)
  })
}
