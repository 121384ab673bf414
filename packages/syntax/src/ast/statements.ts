import type { Token } from '../token'
import type { Span } from './common'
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
export interface BadStmt extends Span {
  kind: 'BadStmt'
  from: number
  to: number
}

/** A `const`, `type` or `var` declaration in a function. */
export interface DeclStmt extends Span {
  kind: 'DeclStmt'
  decl: GenDecl
}

/** A lone semicolon. */
export interface EmptyStmt extends Span {
  kind: 'EmptyStmt'
  semicolon: number
  /** Whether the source omits the semicolon. */
  implicit: boolean
}

/** `label: stmt` */
export interface LabeledStmt extends Span {
  kind: 'LabeledStmt'
  label: Ident
  colon: number
  stmt: Stmt
}

/** An expression used as a statement. */
export interface ExprStmt extends Span {
  kind: 'ExprStmt'
  x: Expr
}

/** `chan <- value` */
export interface SendStmt extends Span {
  kind: 'SendStmt'
  chan: Expr
  arrow: number
  value: Expr
}

/** `x++` or `x--`. */
export interface IncDecStmt extends Span {
  kind: 'IncDecStmt'
  x: Expr
  tokPos: number
  tok: Token.Increment | Token.Decrement
}

/** An assignment or a short variable declaration. */
export interface AssignStmt extends Span {
  kind: 'AssignStmt'
  lhs: Expr[]
  tokPos: number
  tok: Token
  rhs: Expr[]
}

/** `go call` */
export interface GoStmt extends Span {
  kind: 'GoStmt'
  go: number
  call: CallExpr
}

/** `defer call` */
export interface DeferStmt extends Span {
  kind: 'DeferStmt'
  defer: number
  call: CallExpr
}

/** `return results` */
export interface ReturnStmt extends Span {
  kind: 'ReturnStmt'
  return: number
  results: Expr[]
}

/** `break`, `continue`, `goto` or `fallthrough`. */
export interface BranchStmt extends Span {
  kind: 'BranchStmt'
  tokPos: number
  tok: BranchToken
  label: Ident | null
}

/** `{ list }` */
export interface BlockStmt extends Span {
  kind: 'BlockStmt'
  lbrace: number
  list: Stmt[]
  /** `NO_POS` if a syntax error left the block open. */
  rbrace: number
}

/** `if init; cond body else ...` */
export interface IfStmt extends Span {
  kind: 'IfStmt'
  if: number
  init: Stmt | null
  cond: Expr
  body: BlockStmt
  else: IfStmt | BlockStmt | BadStmt | null
}

/** A clause of an expression or type switch. */
export interface CaseClause extends Span {
  kind: 'CaseClause'
  case: number
  /** Empty for `default`. */
  list: Expr[]
  colon: number
  body: Stmt[]
}

/** An expression switch. */
export interface SwitchStmt extends Span {
  kind: 'SwitchStmt'
  switch: number
  init: Stmt | null
  tag: Expr | null
  /** Holds only `CaseClause`s. */
  body: BlockStmt
}

/** A type switch. */
export interface TypeSwitchStmt extends Span {
  kind: 'TypeSwitchStmt'
  switch: number
  init: Stmt | null
  /** `x := y.(type)` or `y.(type)`. */
  assign: AssignStmt | ExprStmt
  /** Holds only `CaseClause`s. */
  body: BlockStmt
}

/** A clause of a `select`. */
export interface CommClause extends Span {
  kind: 'CommClause'
  case: number
  /** `null` for `default`. */
  comm: Stmt | null
  colon: number
  body: Stmt[]
}

/** `select body` */
export interface SelectStmt extends Span {
  kind: 'SelectStmt'
  select: number
  /** Holds only `CommClause`s. */
  body: BlockStmt
}

/** `for init; cond; post body` */
export interface ForStmt extends Span {
  kind: 'ForStmt'
  for: number
  init: Stmt | null
  cond: Expr | null
  post: Stmt | null
  body: BlockStmt
}

/** `for key, value := range x body` */
export interface RangeStmt extends Span {
  kind: 'RangeStmt'
  for: number
  key: Expr | null
  value: Expr | null
  tokPos: number
  /** `Assign` or `Define`; `Illegal` if there is no key. */
  tok: Token
  range: number
  x: Expr
  body: BlockStmt
}
