import type { Token } from '../token'
import type { BaseNode } from './common'
import type { GenDecl } from './declarations'
import type { CallExpr, Expr, Ident } from './expressions'

/** A statement. */
export type Stmt =
  | BadStmt
  | DeclStmt
  | EmptyStmt
  | LabeledStmt
  | ExprStmt
  | SendStmt
  | IncDecStmt
  | AssignStmt
  | GoStmt
  | DeferStmt
  | ReturnStmt
  | BranchStmt
  | BlockStmt
  | IfStmt
  | CaseClause
  | SwitchStmt
  | TypeSwitchStmt
  | CommClause
  | SelectStmt
  | ForStmt
  | RangeStmt

/** The keyword of a `BranchStmt`. */
export type BranchToken = Token.Break | Token.Continue | Token.Goto | Token.Fallthrough

/** Stands for a statement with a syntax error. */
export interface BadStmt extends BaseNode {
  kind: 'BadStmt'
  /** The same as `pos`. */
  from: number
  /** The same as `end`. */
  to: number
}

/** A `const`, `type` or `var` declaration in a function. */
export interface DeclStmt extends BaseNode {
  kind: 'DeclStmt'
  /** The declaration. */
  decl: GenDecl
}

/** A lone semicolon. */
export interface EmptyStmt extends BaseNode {
  kind: 'EmptyStmt'
  /** Where `;` is, or would be. */
  semicolon: number
  /** Whether the source omits the semicolon. */
  implicit: boolean
}

/** `label: stmt` */
export interface LabeledStmt extends BaseNode {
  kind: 'LabeledStmt'
  /** The label that it declares. */
  label: Ident
  /** Where `:` is. */
  colon: number
  /** An `EmptyStmt` if nothing follows the label. */
  stmt: Stmt
}

/** An expression used as a statement. */
export interface ExprStmt extends BaseNode {
  kind: 'ExprStmt'
  /** The expression. */
  x: Expr
}

/** `chan <- value` */
export interface SendStmt extends BaseNode {
  kind: 'SendStmt'
  /** The channel. */
  chan: Expr
  /** Where `<-` is. */
  arrow: number
  /** What is sent. */
  value: Expr
}

/** `x++` or `x--`. */
export interface IncDecStmt extends BaseNode {
  kind: 'IncDecStmt'
  /** The operand. */
  x: Expr
  /** Where `tok` is. */
  tokPos: number
  /** `++` or `--`. */
  tok: Token.Increment | Token.Decrement
}

/** An assignment or a short variable declaration. */
export interface AssignStmt extends BaseNode {
  kind: 'AssignStmt'
  /** What is assigned to or declared. */
  lhs: Expr[]
  /** Where `tok` is. */
  tokPos: number
  /** `=`, `:=`, or an operator such as `+=`. */
  tok: Token
  /** The values. */
  rhs: Expr[]
}

/** `go call` */
export interface GoStmt extends BaseNode {
  kind: 'GoStmt'
  /** Where the keyword is. */
  go: number
  /** The call that the new goroutine makes. */
  call: CallExpr
}

/** `defer call` */
export interface DeferStmt extends BaseNode {
  kind: 'DeferStmt'
  /** Where the keyword is. */
  defer: number
  /** The call, which is made later. */
  call: CallExpr
}

/** `return results` */
export interface ReturnStmt extends BaseNode {
  kind: 'ReturnStmt'
  /** Where the keyword is. */
  return: number
  /** Empty for a bare `return`. */
  results: Expr[]
}

/** `break`, `continue`, `goto` or `fallthrough`. */
export interface BranchStmt extends BaseNode {
  kind: 'BranchStmt'
  /** Where `tok` is. */
  tokPos: number
  /** The keyword. */
  tok: BranchToken
  /** The label after the keyword. */
  label: Ident | null
}

/** `{ list }` */
export interface BlockStmt extends BaseNode {
  kind: 'BlockStmt'
  /** Where `{` is. */
  lbrace: number
  /** The statements. */
  list: Stmt[]
  /** `NO_POS` if a syntax error left the block open. */
  rbrace: number
}

/** `if init; cond body else ...` */
export interface IfStmt extends BaseNode {
  kind: 'IfStmt'
  /** Where the keyword is. */
  if: number
  /** The simple statement that runs first. */
  init: Stmt | null
  /** The condition. */
  cond: Expr
  /** What runs if the condition holds. */
  body: BlockStmt
  /** What follows the keyword `else`. */
  else: IfStmt | BlockStmt | BadStmt | null
}

/** A clause of an expression or type switch. */
export interface CaseClause extends BaseNode {
  kind: 'CaseClause'
  /** Where the keyword is. */
  case: number
  /** Empty for `default`. */
  list: Expr[]
  /** Where `:` is. */
  colon: number
  /** The statements. */
  body: Stmt[]
}

/** An expression switch. */
export interface SwitchStmt extends BaseNode {
  kind: 'SwitchStmt'
  /** Where the keyword is. */
  switch: number
  /** The simple statement that runs first. */
  init: Stmt | null
  /** What the cases are compared with; `null` stands for `true`. */
  tag: Expr | null
  /** Holds only `CaseClause`s. */
  body: BlockStmt
}

/** A type switch. */
export interface TypeSwitchStmt extends BaseNode {
  kind: 'TypeSwitchStmt'
  /** Where the keyword is. */
  switch: number
  /** The simple statement that runs first. */
  init: Stmt | null
  /** `x := y.(type)` or `y.(type)`. */
  assign: AssignStmt | ExprStmt
  /** Holds only `CaseClause`s. */
  body: BlockStmt
}

/** A clause of a `select`. */
export interface CommClause extends BaseNode {
  kind: 'CommClause'
  /** Where the keyword is. */
  case: number
  /** `null` for `default`. */
  comm: Stmt | null
  /** Where `:` is. */
  colon: number
  /** The statements. */
  body: Stmt[]
}

/** `select body` */
export interface SelectStmt extends BaseNode {
  kind: 'SelectStmt'
  /** Where the keyword is. */
  select: number
  /** Holds only `CommClause`s. */
  body: BlockStmt
}

/** `for init; cond; post body` */
export interface ForStmt extends BaseNode {
  kind: 'ForStmt'
  /** Where the keyword is. */
  for: number
  /** The simple statement that runs first. */
  init: Stmt | null
  /** `null` if the loop has no condition. */
  cond: Expr | null
  /** What runs after each iteration. */
  post: Stmt | null
  /** What runs in each iteration. */
  body: BlockStmt
}

/** `for key, value := range x body` */
export interface RangeStmt extends BaseNode {
  kind: 'RangeStmt'
  /** Where the keyword is. */
  for: number
  /** The first iteration variable. */
  key: Expr | null
  /** The second iteration variable. */
  value: Expr | null
  /** Where `tok` is. */
  tokPos: number
  /** `Assign` or `Define`; `Illegal` if there is no key. */
  tok: Token
  /** Where the keyword is. */
  range: number
  /** What is ranged over. */
  x: Expr
  /** What runs in each iteration. */
  body: BlockStmt
}
