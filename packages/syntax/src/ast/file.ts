import type { BaseNode, Comment, CommentGroup } from './common'
import type { Decl, ImportSpec, Spec } from './declarations'
import type { Expr, Field, FieldList, Ident } from './expressions'
import type { Stmt } from './statements'

/** Any node of the tree. */
export type Node = Expr | Stmt | Decl | Spec | Field | FieldList | Comment | CommentGroup | File

export type NodeKind = Node['kind']

/** The node type of a kind: `NodeOfKind<'Ident'>` is `Ident`. */
export type NodeOfKind<Kind extends NodeKind> = Extract<Node, { kind: Kind }>

export interface ParseError {
  pos: number
  /** Go's text for it. */
  message: string
  /** The likely cause, where Go's text does not name it. */
  note?: string
}

/** A place as Go prints it. */
export interface Position {
  /** The name of the file, or that which a line directive gives. */
  file: string
  /** From 1; 0 for `NO_POS`. */
  line: number
  /** In UTF-8 bytes, from 1; 0 for `NO_POS` and after a line directive that gives no column. */
  column: number
}

/** Options of `position`. */
export interface PositionOptions {
  /** Whether line directives apply. The default is true. */
  adjusted?: boolean
}

/** Text that has been parsed. */
export interface Source {
  /** The name that it was parsed under. */
  fileName: string
  /** What positions index. */
  text: string
  /** The syntax errors, sorted by place. */
  errors: ParseError[]
  /** The file, line and column of an offset. */
  position(offset: number, options?: PositionOptions): Position
}

/** A source file. It spans from the `package` keyword to the end of the last declaration. */
export interface File extends BaseNode, Source {
  kind: 'File'
  /** The comment just above the package clause. */
  doc: CommentGroup | null
  package: number
  /** The package's name; an empty one at `NO_POS` if the package clause is broken. */
  name: Ident
  /** The top-level declarations, imports included. */
  decls: Decl[]
  fileStart: number
  fileEnd: number
  /** The specs of all import declarations. */
  imports: ImportSpec[]
  /** Every comment, in source order. */
  comments: CommentGroup[]
  /** The least Go version that the `//go:build` line implies, such as `go1.21`; else empty. */
  goVersion: string
}

/** The result of `parseExpression`. */
export interface ParsedExpression extends Source {
  expression: Expr
}
