import type { Token } from '../token'
import type { CommentGroup, Span } from './common'
import type { BasicLit, Expr, FieldList, FuncType, Ident } from './expressions'
import type { BlockStmt } from './statements'

/** A top-level declaration. */
export type Decl = BadDecl | GenDecl | FuncDecl

/** One entry of a `GenDecl`. */
export type Spec = ImportSpec | ValueSpec | TypeSpec

/** The keyword of a `GenDecl`. */
export type DeclarationToken = Token.Import | Token.Const | Token.Type | Token.Var

/** One import. */
export interface ImportSpec extends Span {
  kind: 'ImportSpec'
  doc: CommentGroup | null
  /** The local name, which may be `.` or `_`. */
  name: Ident | null
  path: BasicLit
  comment: CommentGroup | null
}

/** One line of a `const` or `var` declaration. */
export interface ValueSpec extends Span {
  kind: 'ValueSpec'
  doc: CommentGroup | null
  names: Ident[]
  type: Expr | null
  values: Expr[]
  comment: CommentGroup | null
}

/** One type definition or alias. */
export interface TypeSpec extends Span {
  kind: 'TypeSpec'
  doc: CommentGroup | null
  name: Ident
  typeParams: FieldList | null
  /** The `=` of an alias; else `NO_POS`. */
  assign: number
  type: Expr
  comment: CommentGroup | null
}

/** Stands for a declaration with a syntax error. */
export interface BadDecl extends Span {
  kind: 'BadDecl'
  from: number
  to: number
}

/** An `import`, `const`, `type` or `var` declaration. */
export interface GenDecl extends Span {
  kind: 'GenDecl'
  doc: CommentGroup | null
  tokPos: number
  tok: DeclarationToken
  /** `NO_POS` unless the specs are grouped. */
  lparen: number
  specs: Spec[]
  rparen: number
}

/** A function or method declaration. */
export interface FuncDecl extends Span {
  kind: 'FuncDecl'
  doc: CommentGroup | null
  recv: FieldList | null
  name: Ident
  type: FuncType
  body: BlockStmt | null
}
