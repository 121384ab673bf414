import type { Token } from '../token'
import type { BaseNode } from './common'
import type { GenDecl } from './declarations'
import type { CallExpr, Expr, Ident } from './expressions'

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
  label: Ident
  colon: number
  /** An `EmptyStmt` if nothing follows the label. */
  stmt: Stmt
}

/** An expression used as a statement. */
export interface ExprStmt extends BaseNode {
  kind: 'ExprStmt'
  x: Expr
}

/** `chan <- value` */
export interface SendStmt extends BaseNode {
  kind: 'SendStmt'
  chan: Expr
  arrow: number
  value: Expr
}

/** `x++` or `x--`. */
export interface IncDecStmt extends BaseNode {
  kind: 'IncDecStmt'
  x: Expr
  tokPos: number
  /** `++` or `--`. */
  tok: Token.Increment | Token.Decrement
}

/** An assignment or a short variable declaration. */
export interface AssignStmt extends BaseNode {
  kind: 'AssignStmt'
  /** What is assigned to or declared. */
  lhs: Expr[]
  tokPos: number
  /** `=`, `:=`, or an operator such as `+=`. */
  tok: Token
  rhs: Expr[]
}

/** `go call` */
export interface GoStmt extends BaseNode {
  kind: 'GoStmt'
  go: number
  /** The call that the new goroutine makes. */
  call: CallExpr
}

/** `defer call` */
export interface DeferStmt extends BaseNode {
  kind: 'DeferStmt'
  defer: number
  call: CallExpr
}

/** `return results` */
export interface ReturnStmt extends BaseNode {
  kind: 'ReturnStmt'
  return: number
  /** Empty for a bare `return`. */
  results: Expr[]
}

/** `break`, `continue`, `goto` or `fallthrough`. */
export interface BranchStmt extends BaseNode {
  kind: 'BranchStmt'
  tokPos: number
  /** The keyword. */
  tok: BranchToken
  label: Ident | null
}

/** `{ list }` */
export interface BlockStmt extends BaseNode {
  kind: 'BlockStmt'
  lbrace: number
  list: Stmt[]
  /** `NO_POS` if a syntax error left the block open. */
  rbrace: number
}

/** `if init; cond body else ...` */
export interface IfStmt extends BaseNode {
  kind: 'IfStmt'
  if: number
  /** The simple statement that runs first. */
  init: Stmt | null
  cond: Expr
  body: BlockStmt
  else: IfStmt | BlockStmt | BadStmt | null
}

/** A clause of an expression or type switch. */
export interface CaseClause extends BaseNode {
  kind: 'CaseClause'
  case: number
  /** Empty for `default`. */
  list: Expr[]
  colon: number
  body: Stmt[]
}

export interface SwitchStmt extends BaseNode {
  kind: 'SwitchStmt'
  switch: number
  /** The simple statement that runs first. */
  init: Stmt | null
  /** What the cases are compared with; `null` stands for `true`. */
  tag: Expr | null
  /** Holds only `CaseClause`s. */
  body: BlockStmt
}

export interface TypeSwitchStmt extends BaseNode {
  kind: 'TypeSwitchStmt'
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
  case: number
  /** `null` for `default`. */
  comm: Stmt | null
  colon: number
  body: Stmt[]
}

/** `select body` */
export interface SelectStmt extends BaseNode {
  kind: 'SelectStmt'
  select: number
  /** Holds only `CommClause`s. */
  body: BlockStmt
}

/** `for init; cond; post body` */
export interface ForStmt extends BaseNode {
  kind: 'ForStmt'
  for: number
  /** The simple statement that runs first. */
  init: Stmt | null
  /** `null` if the loop has no condition. */
  cond: Expr | null
  /** What runs after each iteration. */
  post: Stmt | null
  body: BlockStmt
}

/** `for key, value := range x body` */
export interface RangeStmt extends BaseNode {
  kind: 'RangeStmt'
  for: number
  /** The first iteration variable. */
  key: Expr | null
  /** The second iteration variable. */
  value: Expr | null
  tokPos: number
  /** `Assign` or `Define`; `Illegal` if there is no key. */
  tok: Token
  range: number
  /** What is ranged over. */
  x: Expr
  body: BlockStmt
}
