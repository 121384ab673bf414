import {
  type BranchStmt,
  type CallExpr,
  type Expr,
  type ForStmt,
  type IfStmt,
  type SendStmt,
  type Stmt,
  Token,
  unparen,
} from '@gotc/syntax'
import { BasicInfo } from '@gotc/types'
import { allBasic } from '@gotc/typesets/internal'
import { checkLocalDeclaration } from '../declarations/local'
import { closeScope, openScope } from '../declarations/scopes'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { trace } from '../diagnostics/trace'
import { checkElement, checkExpression, checkValue } from '../expressions/expression'
import { channelElement } from '../expressions/operators/channels'
import { useExpressions } from '../expressions/use'
import { checkAssignable } from '../expressions/values/assignability'
import type { Checker } from '../state/checker'
import { Mode, type Operand } from '../state/operand'
import { checkAssignStatement, checkIncDec } from './assignment'
import { ElseIfScope, MAX_SEARCHED_LINKS } from './else-if-scope'
import { checkRange } from './range'
import { checkReturn } from './return'
import { checkSelect } from './select'
import { checkSwitch } from './switch'
import { checkTypeSwitch } from './type-switch'

/** What the surroundings of a statement allow, as bits. */
export enum Place {
  None = 0,
  Breakable = 1,
  Continuable = 2,
  /** The end of a case that another follows. */
  MayFallThrough = 4,
  LastCase = 8,
  TypeSwitchCase = 16,
}

const LOOP = Place.Breakable | Place.Continuable

export function checkStatementList(checker: Checker, list: readonly Stmt[], place: Place): void {
  let last = list.length - 1
  while (last >= 0 && list[last].kind === 'EmptyStmt') last--
  for (let index = 0; index <= last; index++)
    checkStatement(checker, list[index], index === last ? place : place & ~Place.MayFallThrough)
}

/** The statement before the condition of an `if`, `for` or `switch`, or after that of a `for`. */
export function checkSimpleStatement(checker: Checker, statement: Stmt | null): void {
  if (statement !== null) checkStatement(checker, statement, Place.None)
}

export function checkStatement(checker: Checker, statement: Stmt, place: Place): void {
  if (checker.options.onTrace) trace(checker, statement, statement.kind)
  const delayed = checker.delayedCount
  dispatch(checker, statement, place)
  checker.runDelayed(delayed)
}

function dispatch(checker: Checker, statement: Stmt, place: Place): void {
  // What is nested in a statement is no longer at the end of a case.
  const inner = place & LOOP
  switch (statement.kind) {
    case 'AssignStmt':
      checkAssignStatement(checker, statement)
      break
    case 'ExprStmt':
      checkExpressionStatement(checker, statement.x)
      break
    case 'IfStmt':
      checkIf(checker, statement, inner)
      break
    case 'ReturnStmt':
      checkReturn(checker, statement)
      break
    case 'BlockStmt': {
      const outer = openScope(checker, statement)
      checkStatementList(checker, statement.list, inner)
      closeScope(checker, outer)
      break
    }
    case 'DeclStmt':
      checkLocalDeclaration(checker, statement.decl)
      break
    case 'BranchStmt':
      checkBranch(checker, statement, place)
      break
    case 'ForStmt':
      checkFor(checker, statement)
      break
    case 'RangeStmt':
      checkRange(checker, statement, LOOP)
      break
    case 'IncDecStmt':
      checkIncDec(checker, statement)
      break
    case 'SwitchStmt':
      checkSwitch(checker, statement, inner | Place.Breakable)
      break
    case 'TypeSwitchStmt':
      checkTypeSwitch(checker, statement, inner | Place.Breakable | Place.TypeSwitchCase)
      break
    case 'SelectStmt':
      checkSelect(checker, statement, inner | Place.Breakable)
      break
    case 'DeferStmt':
    case 'GoStmt':
      checkSuspendedCall(checker, statement.kind === 'GoStmt' ? 'go' : 'defer', statement.call)
      break
    case 'SendStmt':
      checkSend(checker, statement)
      break
    case 'LabeledStmt':
      noteLabel(checker)
      checkStatement(checker, statement.stmt, place)
      break
    case 'CaseClause':
    case 'CommClause':
    case 'EmptyStmt':
    case 'BadStmt':
      break
  }
}

function noteLabel({ environment }: Checker): void {
  if (environment.function !== null) environment.function.hasLabels = true
}

export function isReceive(syntax: Expr): boolean {
  const inner = unparen(syntax)
  return inner.kind === 'UnaryExpr' && inner.op === Token.Arrow
}

function checkExpressionStatement(checker: Checker, syntax: Expr): void {
  const operand = checkExpression(checker, syntax)
  if (operand.isInvalid) return
  if (operand.mode === Mode.Builtin) report(checker, operand, 'UncalledBuiltin', message`${operand} must be called`)
  else if (operand.mode === Mode.Type) report(checker, operand, 'NotAnExpr', message`${operand} is not an expression`)
  else if (!isStatementCall(operand) && !isReceive(syntax)) {
    report(checker, operand, 'UnusedExpr', message`${operand} is not used`)
  }
}

function isStatementCall({ expression, callKind }: Operand): boolean {
  return unparen(expression).kind === 'CallExpr' && (callKind === 'statement' || callKind === 'unknown')
}

function checkSuspendedCall(checker: Checker, keyword: 'go' | 'defer', call: CallExpr): void {
  const operand = checkExpression(checker, call)
  if (operand.callKind === 'expression')
    report(checker, operand, 'UnusedResults', message`${keyword} discards result of ${operand}`)
  else if (operand.callKind === 'conversion') {
    report(
      checker,
      operand,
      keyword === 'go' ? 'InvalidGo' : 'InvalidDefer',
      message`${keyword} requires function call, not conversion ${operand}`,
    )
  }
}

function checkSend(checker: Checker, statement: SendStmt): void {
  const channel = checkValue(checker, statement.chan)
  const value = checkElement(checker, statement.value)
  const element =
    channel.isInvalid || value.isInvalid ? null : channelElement(checker, statement.arrow, channel, 'send')
  if (element !== null) checkAssignable(checker, value, element, 'send')
}

function checkBranch(checker: Checker, statement: BranchStmt, place: Place): void {
  if (statement.label !== null) noteLabel(checker)
  else if (statement.tok === Token.Break && !(place & Place.Breakable)) {
    report(checker, statement, 'MisplacedBreak', 'break not in for, switch, or select statement')
  } else if (statement.tok === Token.Continue && !(place & Place.Continuable)) {
    report(checker, statement, 'MisplacedContinue', 'continue not in for statement')
  } else if (statement.tok === Token.Fallthrough && !(place & Place.MayFallThrough)) {
    let text = 'fallthrough statement out of place'
    if (place & Place.LastCase) text = 'cannot fallthrough final case in switch'
    else if (place & Place.TypeSwitchCase) text = 'cannot fallthrough in type switch'
    report(checker, statement, 'MisplacedFallthrough', text)
  }
}

function checkCondition(checker: Checker, syntax: Expr, keyword: 'if' | 'for'): void {
  const condition = checkValue(checker, syntax)
  if (!condition.isInvalid && !allBasic(condition.type, BasicInfo.Boolean)) {
    report(checker, syntax, 'InvalidCond', `non-boolean condition in ${keyword} statement`)
  }
}

/** A chain of `else if` is followed in a loop. Each link's scope lies within that of the one before. */
function checkIf(checker: Checker, first: IfStmt, place: Place): void {
  const outer = checker.environment.scope
  let statement: Stmt | null = first
  let behind: ElseIfScope | null = null
  for (let links = 0; statement?.kind === 'IfStmt'; statement = statement.else, links++) {
    if (links === MAX_SEARCHED_LINKS) behind = new ElseIfScope(checker.environment.scope)
    // A scope that declares nothing only lengthens every lookup beneath it, so it is made for the facts alone.
    if (statement.init !== null || checker.info !== null) openScope(checker, statement)
    behind?.append(checker.environment.scope)
    checkSimpleStatement(checker, statement.init)
    checkCondition(checker, statement.cond, 'if')
    checkStatement(checker, statement.body, place)
  }
  if (statement !== null) checkStatement(checker, statement, place)
  behind?.dissolve()
  closeScope(checker, outer)
}

function checkFor(checker: Checker, statement: ForStmt): void {
  const outer = openScope(checker, statement)
  const { init, cond, post, body } = statement
  checkSimpleStatement(checker, init)
  if (cond !== null) checkCondition(checker, cond, 'for')
  checkSimpleStatement(checker, post)
  if (post?.kind === 'AssignStmt' && post.tok === Token.Define) {
    report(checker, post, 'InvalidPostDecl', 'cannot declare in post statement')
    useExpressions(checker, post.lhs)
  }
  checkStatement(checker, body, LOOP)
  closeScope(checker, outer)
}
