import type { Token } from '../token'
import type { BaseNode, CommentGroup } from './common'
import type { BasicLit, Expr, FieldList, FuncType, Ident } from './expressions'
import type { BlockStmt } from './statements'

/** A top-level declaration. */
export type Decl = BadDecl | GenDecl | FuncDecl

/** One entry of a `GenDecl`. */
export type Spec = ImportSpec | ValueSpec | TypeSpec

export type DeclarationToken = Token.Import | Token.Const | Token.Type | Token.Var

export interface ImportSpec extends BaseNode {
  kind: 'ImportSpec'
  /** The comment just above it. */
  doc: CommentGroup | null
  /** The local name, which may be `.` or `_`. */
  name: Ident | null
  /** The path, with its quotes. */
  path: BasicLit
  /** The comment at the end of its line. */
  comment: CommentGroup | null
}

/** One line of a `const` or `var` declaration. */
export interface ValueSpec extends BaseNode {
  kind: 'ValueSpec'
  /** The comment just above it. */
  doc: CommentGroup | null
  names: Ident[]
  /** `null` if none is written. */
  type: Expr | null
  /** What follows the `=`. */
  values: Expr[]
  /** The comment at the end of its line. */
  comment: CommentGroup | null
}

/** One type definition or alias. */
export interface TypeSpec extends BaseNode {
  kind: 'TypeSpec'
  /** The comment just above it. */
  doc: CommentGroup | null
  name: Ident
  /** `null` unless it is generic. */
  typeParams: FieldList | null
  /** The `=` of an alias; else `NO_POS`. */
  assign: number
  /** The right-hand side. */
  type: Expr
  /** The comment at the end of its line. */
  comment: CommentGroup | null
}

/** Stands for a declaration with a syntax error. */
export interface BadDecl extends BaseNode {
  kind: 'BadDecl'
  /** The same as `pos`. */
  from: number
  /** The same as `end`. */
  to: number
}

/** An `import`, `const`, `type` or `var` declaration. */
export interface GenDecl extends BaseNode {
  kind: 'GenDecl'
  /** The comment just above it. */
  doc: CommentGroup | null
  tokPos: number
  /** The keyword. */
  tok: DeclarationToken
  /** `NO_POS` unless the specs are grouped. */
  lparen: number
  /** All are of the kind that `tok` calls for. */
  specs: Spec[]
  /** Where `)` is, or `NO_POS`. */
  rparen: number
}

/** A function or method declaration. */
export interface FuncDecl extends BaseNode {
  kind: 'FuncDecl'
  /** The comment just above it. */
  doc: CommentGroup | null
  recv: FieldList | null
  name: Ident
  /** The signature, from the keyword `func`. */
  type: FuncType
  /** `null` for a function that is declared without one. */
  body: BlockStmt | null
}
