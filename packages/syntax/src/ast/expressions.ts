import type { Token } from '../token'
import type { CommentGroup, Span } from './common'
import type { BlockStmt } from './statements'
import type { ExpandExpr, TupleLit, TupleType } from './tuples'

/** An expression or a type. */
export type Expr =
  | BadExpr
  | Ident
  | Ellipsis
  | BasicLit
  | FuncLit
  | CompositeLit
  | ParenExpr
  | SelectorExpr
  | IndexExpr
  | IndexListExpr
  | SliceExpr
  | TypeAssertExpr
  | CallExpr
  | StarExpr
  | UnaryExpr
  | BinaryExpr
  | KeyValueExpr
  | ArrayType
  | StructType
  | FuncType
  | InterfaceType
  | MapType
  | ChanType
  | TupleType
  | TupleLit
  | ExpandExpr

/** The token of a `BasicLit`. */
export type LiteralToken = Token.Int | Token.Float | Token.Imaginary | Token.Char | Token.String

/** The direction of a channel type. */
export type ChanDir = 'both' | 'send' | 'receive'

/** Stands for an expression with a syntax error. */
export interface BadExpr extends Span {
  kind: 'BadExpr'
  from: number
  to: number
}

/** An identifier. */
export interface Ident extends Span {
  kind: 'Ident'
  namePos: number
  name: string
}

/** `...T` in a parameter list, or the length in `[...]T`. */
export interface Ellipsis extends Span {
  kind: 'Ellipsis'
  ellipsis: number
  elt: Expr | null
}

/** A number, rune or string literal. */
export interface BasicLit extends Span {
  kind: 'BasicLit'
  valuePos: number
  valueEnd: number
  /** go/ast's `Kind`. */
  tok: LiteralToken
  /** As written, with its quotes; a raw string has lost its carriage returns. */
  value: string
}

/** A function literal. */
export interface FuncLit extends Span {
  kind: 'FuncLit'
  type: FuncType
  body: BlockStmt
}

/** `T{elts}` */
export interface CompositeLit extends Span {
  kind: 'CompositeLit'
  /** `null` where the type is elided. */
  type: Expr | null
  lbrace: number
  elts: Expr[]
  rbrace: number
}

/** `(x)` */
export interface ParenExpr extends Span {
  kind: 'ParenExpr'
  lparen: number
  x: Expr
  rparen: number
}

/** `x.sel` */
export interface SelectorExpr extends Span {
  kind: 'SelectorExpr'
  x: Expr
  sel: Ident
}

/** `x[index]` */
export interface IndexExpr extends Span {
  kind: 'IndexExpr'
  x: Expr
  lbrack: number
  index: Expr
  rbrack: number
}

/** `x[a, b]` */
export interface IndexListExpr extends Span {
  kind: 'IndexListExpr'
  x: Expr
  lbrack: number
  indices: Expr[]
  rbrack: number
}

/** `x[low:high:max]` */
export interface SliceExpr extends Span {
  kind: 'SliceExpr'
  x: Expr
  lbrack: number
  low: Expr | null
  high: Expr | null
  max: Expr | null
  slice3: boolean
  rbrack: number
}

/** `x.(T)` */
export interface TypeAssertExpr extends Span {
  kind: 'TypeAssertExpr'
  x: Expr
  lparen: number
  /** `null` in `x.(type)`. */
  type: Expr | null
  rparen: number
}

/** A call or a conversion. */
export interface CallExpr extends Span {
  kind: 'CallExpr'
  fun: Expr
  lparen: number
  args: Expr[]
  /** `NO_POS` unless the last argument is spread. */
  ellipsis: number
  rparen: number
}

/** `*x`: an indirection or a pointer type. */
export interface StarExpr extends Span {
  kind: 'StarExpr'
  star: number
  x: Expr
}

/** A unary operation other than `*x`. */
export interface UnaryExpr extends Span {
  kind: 'UnaryExpr'
  opPos: number
  op: Token
  x: Expr
}

/** `x op y` */
export interface BinaryExpr extends Span {
  kind: 'BinaryExpr'
  x: Expr
  opPos: number
  op: Token
  y: Expr
}

/** `key: value` in a composite literal. */
export interface KeyValueExpr extends Span {
  kind: 'KeyValueExpr'
  key: Expr
  colon: number
  value: Expr
}

/** An array or slice type. */
export interface ArrayType extends Span {
  kind: 'ArrayType'
  lbrack: number
  /** `null` for a slice; an `Ellipsis` in `[...]T`. */
  len: Expr | null
  elt: Expr
}

/** `struct{ fields }` */
export interface StructType extends Span {
  kind: 'StructType'
  struct: number
  fields: FieldList
}

/** A signature. */
export interface FuncType extends Span {
  kind: 'FuncType'
  /** `NO_POS` for a method of an interface. */
  func: number
  typeParams: FieldList | null
  params: FieldList
  results: FieldList | null
}

/** `interface{ methods }` */
export interface InterfaceType extends Span {
  kind: 'InterfaceType'
  interface: number
  /** Methods and embedded elements. */
  methods: FieldList
}

/** `map[key]value` */
export interface MapType extends Span {
  kind: 'MapType'
  map: number
  key: Expr
  value: Expr
}

/** `chan T`, `chan<- T` or `<-chan T`. */
export interface ChanType extends Span {
  kind: 'ChanType'
  begin: number
  arrow: number
  dir: ChanDir
  value: Expr
}

/** A struct field, an interface element, or a group of parameters, results or type parameters. */
export interface Field extends Span {
  kind: 'Field'
  doc: CommentGroup | null
  /** Empty for an embedded field or an unnamed parameter. */
  names: Ident[]
  type: Expr
  tag: BasicLit | null
  comment: CommentGroup | null
}

/** Fields between brackets. A lone unnamed result has none, so `opening` and `closing` are `NO_POS`. */
export interface FieldList extends Span {
  kind: 'FieldList'
  opening: number
  list: Field[]
  closing: number
}
