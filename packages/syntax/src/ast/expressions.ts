import type { Token } from '../token'
import type { BaseNode, CommentGroup } from './common'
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

export type LiteralToken = Token.Int | Token.Float | Token.Imaginary | Token.Char | Token.String

export type ChanDir = 'both' | 'send' | 'receive'

/** Stands for an expression with a syntax error. */
export interface BadExpr extends BaseNode {
  kind: 'BadExpr'
  /** The same as `pos`. */
  from: number
  /** The same as `end`. */
  to: number
}

export interface Ident extends BaseNode {
  kind: 'Ident'
  /** The same as `pos`. */
  namePos: number
  /** As written. */
  name: string
}

/** `...T` in a parameter list, or the length in `[...]T`. */
export interface Ellipsis extends BaseNode {
  kind: 'Ellipsis'
  ellipsis: number
  /** `null` in `[...]T`. */
  elt: Expr | null
}

/** A number, rune or string literal. */
export interface BasicLit extends BaseNode {
  kind: 'BasicLit'
  /** The same as `pos`. */
  valuePos: number
  /** The same as `end`. */
  valueEnd: number
  /** go/ast's `Kind`. */
  tok: LiteralToken
  /** As written, with its quotes; a raw string has lost its carriage returns. */
  value: string
}

export interface FuncLit extends BaseNode {
  kind: 'FuncLit'
  /** The signature, from the keyword `func`. */
  type: FuncType
  body: BlockStmt
}

/** `T{elts}` */
export interface CompositeLit extends BaseNode {
  kind: 'CompositeLit'
  /** `null` where the type is elided. */
  type: Expr | null
  lbrace: number
  elts: Expr[]
  rbrace: number
}

/** `(x)` */
export interface ParenExpr extends BaseNode {
  kind: 'ParenExpr'
  lparen: number
  x: Expr
  rparen: number
}

/** `x.sel` */
export interface SelectorExpr extends BaseNode {
  kind: 'SelectorExpr'
  /** A value, a type or the name of a package. */
  x: Expr
  /** The name after the dot. */
  sel: Ident
}

/** `x[index]` */
export interface IndexExpr extends BaseNode {
  kind: 'IndexExpr'
  x: Expr
  lbrack: number
  /** An index, a key or a type argument. */
  index: Expr
  rbrack: number
}

/** `x[a, b]` */
export interface IndexListExpr extends BaseNode {
  kind: 'IndexListExpr'
  x: Expr
  lbrack: number
  /** Two or more type arguments. */
  indices: Expr[]
  rbrack: number
}

/** `x[low:high:max]` */
export interface SliceExpr extends BaseNode {
  kind: 'SliceExpr'
  x: Expr
  lbrack: number
  /** The first index. */
  low: Expr | null
  /** The second index. */
  high: Expr | null
  /** The third index. */
  max: Expr | null
  /** Whether it has two colons. */
  slice3: boolean
  rbrack: number
}

/** `x.(T)` */
export interface TypeAssertExpr extends BaseNode {
  kind: 'TypeAssertExpr'
  x: Expr
  lparen: number
  /** `null` in `x.(type)`. */
  type: Expr | null
  rparen: number
}

/** A call or a conversion. */
export interface CallExpr extends BaseNode {
  kind: 'CallExpr'
  /** The function, or the type to convert to. */
  fun: Expr
  lparen: number
  args: Expr[]
  /** `NO_POS` unless the last argument is spread. */
  ellipsis: number
  rparen: number
}

/** `*x`: an indirection or a pointer type. */
export interface StarExpr extends BaseNode {
  kind: 'StarExpr'
  star: number
  x: Expr
}

/** A unary operation other than `*x`. */
export interface UnaryExpr extends BaseNode {
  kind: 'UnaryExpr'
  opPos: number
  op: Token
  x: Expr
}

/** `x op y` */
export interface BinaryExpr extends BaseNode {
  kind: 'BinaryExpr'
  x: Expr
  opPos: number
  op: Token
  y: Expr
}

/** `key: value` in a composite literal. */
export interface KeyValueExpr extends BaseNode {
  kind: 'KeyValueExpr'
  /** A field name, an index or a map key. */
  key: Expr
  colon: number
  value: Expr
}

/** An array or slice type. */
export interface ArrayType extends BaseNode {
  kind: 'ArrayType'
  lbrack: number
  /** `null` for a slice; an `Ellipsis` in `[...]T`. */
  len: Expr | null
  elt: Expr
}

/** `struct{ fields }` */
export interface StructType extends BaseNode {
  kind: 'StructType'
  struct: number
  /** The fields, with their brackets. */
  fields: FieldList
}

/** A signature. */
export interface FuncType extends BaseNode {
  kind: 'FuncType'
  /** `NO_POS` for a method of an interface. */
  func: number
  /** `null` unless it is generic. */
  typeParams: FieldList | null
  params: FieldList
  /** `null` if none are written. */
  results: FieldList | null
}

/** `interface{ methods }` */
export interface InterfaceType extends BaseNode {
  kind: 'InterfaceType'
  interface: number
  /** Methods and embedded elements. */
  methods: FieldList
}

/** `map[key]value` */
export interface MapType extends BaseNode {
  kind: 'MapType'
  map: number
  key: Expr
  value: Expr
}

/** `chan T`, `chan<- T` or `<-chan T`. */
export interface ChanType extends BaseNode {
  kind: 'ChanType'
  /** The same as `pos`. */
  begin: number
  /** Where `<-` is, or `NO_POS`. */
  arrow: number
  dir: ChanDir
  value: Expr
}

/** A struct field, an interface element, or a group of parameters, results or type parameters. */
export interface Field extends BaseNode {
  kind: 'Field'
  /** The comment just above it. */
  doc: CommentGroup | null
  /** Empty for an embedded field or an unnamed parameter. */
  names: Ident[]
  /** The type that all the names have. */
  type: Expr
  tag: BasicLit | null
  /** The comment at the end of its line. */
  comment: CommentGroup | null
}

/** Fields between brackets. A lone unnamed result has none, so `opening` and `closing` are `NO_POS`. */
export interface FieldList extends BaseNode {
  kind: 'FieldList'
  opening: number
  /** One for each group of names that share a type. */
  list: Field[]
  closing: number
}
