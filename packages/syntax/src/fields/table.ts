import type { Decl, Expr, Node, NodeKind, NodeOfKind, Spec, Stmt } from '../ast'

/** The kinds of node that can stand in for one another. */
export interface NodeClasses {
  Expr: Expr
  Stmt: Stmt
  Decl: Decl
  Spec: Spec
}

/** A class of nodes, or one kind. */
export type NodeClass = keyof NodeClasses | NodeKind

/**
 * What a field holds, if not nodes. A `marker` is the position of a token that may be missing, and whose presence has
 * a meaning, like the `...` of a call. An `index` lists nodes that are not children: a file's imports and comments.
 */
export type ValueType = 'position' | 'marker' | 'token' | 'string' | 'boolean' | 'index'

/** A kind of node that is in the union `Child`, or a class that has one. */
type ClassOf<Child> = Child extends Node
  ? Child['kind'] | { [Name in keyof NodeClasses]: Child extends NodeClasses[Name] ? Name : never }[keyof NodeClasses]
  : never

type Description<Value> = [Value] extends [readonly (infer Child)[]]
  ? `${ClassOf<Child>}[]` | 'index'
  : [Value] extends [Node]
    ? ClassOf<Value>
    : [Value] extends [Node | null]
      ? `${ClassOf<Value>}?`
      : [Value] extends [number]
        ? 'position' | 'marker' | 'token'
        : [Value] extends [string]
          ? 'string'
          : 'boolean'

/** Holds the table to the interfaces: a field that is missing, extra or of another shape does not compile. */
type Table = {
  [Kind in NodeKind]: {
    [Name in Exclude<keyof NodeOfKind<Kind>, 'kind' | 'pos' | 'end' | 'errors' | 'position'>]: Description<
      NodeOfKind<Kind>[Name]
    >
  }
}

/**
 * The fields of each kind of node, after `kind`, `pos` and `end`. `Expr` is a child, `Expr?` one that may be `null`,
 * and `Expr[]` a list. Children are in the order of `forEachChild`. The plain form stores fields in this order too,
 * so a new one goes last.
 */
export const NODE_FIELDS = {
  Comment: { slash: 'position', text: 'string' },
  CommentGroup: { list: 'Comment[]' },
  Field: { doc: 'CommentGroup?', names: 'Ident[]', type: 'Expr', tag: 'BasicLit?', comment: 'CommentGroup?' },
  FieldList: { opening: 'position', list: 'Field[]', closing: 'position' },

  BadExpr: { from: 'position', to: 'position' },
  Ident: { namePos: 'position', name: 'string' },
  Ellipsis: { ellipsis: 'position', elt: 'Expr?' },
  BasicLit: { valuePos: 'position', valueEnd: 'position', tok: 'token', value: 'string' },
  FuncLit: { type: 'FuncType', body: 'BlockStmt' },
  CompositeLit: { type: 'Expr?', lbrace: 'position', elts: 'Expr[]', rbrace: 'position' },
  ParenExpr: { lparen: 'position', x: 'Expr', rparen: 'position' },
  SelectorExpr: { x: 'Expr', sel: 'Ident' },
  IndexExpr: { x: 'Expr', lbrack: 'position', index: 'Expr', rbrack: 'position' },
  IndexListExpr: { x: 'Expr', lbrack: 'position', indices: 'Expr[]', rbrack: 'position' },
  SliceExpr: {
    x: 'Expr',
    lbrack: 'position',
    low: 'Expr?',
    high: 'Expr?',
    max: 'Expr?',
    slice3: 'boolean',
    rbrack: 'position',
  },
  TypeAssertExpr: { x: 'Expr', lparen: 'position', type: 'Expr?', rparen: 'position' },
  CallExpr: { fun: 'Expr', lparen: 'position', args: 'Expr[]', ellipsis: 'marker', rparen: 'position' },
  StarExpr: { star: 'position', x: 'Expr' },
  UnaryExpr: { opPos: 'position', op: 'token', x: 'Expr' },
  BinaryExpr: { x: 'Expr', opPos: 'position', op: 'token', y: 'Expr' },
  KeyValueExpr: { key: 'Expr', colon: 'position', value: 'Expr' },
  ArrayType: { lbrack: 'position', len: 'Expr?', elt: 'Expr' },
  StructType: { struct: 'position', fields: 'FieldList' },
  FuncType: { func: 'position', typeParams: 'FieldList?', params: 'FieldList', results: 'FieldList?' },
  InterfaceType: { interface: 'position', methods: 'FieldList' },
  MapType: { map: 'position', key: 'Expr', value: 'Expr' },
  ChanType: { begin: 'position', arrow: 'position', dir: 'string', value: 'Expr' },
  TupleType: { fields: 'FieldList' },
  TupleLit: { lparen: 'position', elts: 'Expr[]', rparen: 'position' },
  ExpandExpr: { x: 'Expr', ellipsis: 'position' },

  BadStmt: { from: 'position', to: 'position' },
  DeclStmt: { decl: 'GenDecl' },
  EmptyStmt: { semicolon: 'position', implicit: 'boolean' },
  LabeledStmt: { label: 'Ident', colon: 'position', stmt: 'Stmt' },
  ExprStmt: { x: 'Expr' },
  SendStmt: { chan: 'Expr', arrow: 'position', value: 'Expr' },
  IncDecStmt: { x: 'Expr', tokPos: 'position', tok: 'token' },
  AssignStmt: { lhs: 'Expr[]', tokPos: 'position', tok: 'token', rhs: 'Expr[]' },
  GoStmt: { go: 'position', call: 'CallExpr' },
  DeferStmt: { defer: 'position', call: 'CallExpr' },
  ReturnStmt: { return: 'position', results: 'Expr[]' },
  BranchStmt: { tokPos: 'position', tok: 'token', label: 'Ident?' },
  BlockStmt: { lbrace: 'position', list: 'Stmt[]', rbrace: 'position' },
  IfStmt: { if: 'position', init: 'Stmt?', cond: 'Expr', body: 'BlockStmt', else: 'Stmt?' },
  CaseClause: { case: 'position', list: 'Expr[]', colon: 'position', body: 'Stmt[]' },
  SwitchStmt: { switch: 'position', init: 'Stmt?', tag: 'Expr?', body: 'BlockStmt' },
  TypeSwitchStmt: { switch: 'position', init: 'Stmt?', assign: 'Stmt', body: 'BlockStmt' },
  CommClause: { case: 'position', comm: 'Stmt?', colon: 'position', body: 'Stmt[]' },
  SelectStmt: { select: 'position', body: 'BlockStmt' },
  ForStmt: { for: 'position', init: 'Stmt?', cond: 'Expr?', post: 'Stmt?', body: 'BlockStmt' },
  RangeStmt: {
    for: 'position',
    key: 'Expr?',
    value: 'Expr?',
    tokPos: 'position',
    tok: 'token',
    range: 'position',
    x: 'Expr',
    body: 'BlockStmt',
  },

  ImportSpec: { doc: 'CommentGroup?', name: 'Ident?', path: 'BasicLit', comment: 'CommentGroup?' },
  ValueSpec: { doc: 'CommentGroup?', names: 'Ident[]', type: 'Expr?', values: 'Expr[]', comment: 'CommentGroup?' },
  TypeSpec: {
    doc: 'CommentGroup?',
    name: 'Ident',
    typeParams: 'FieldList?',
    assign: 'marker',
    type: 'Expr',
    comment: 'CommentGroup?',
  },
  BadDecl: { from: 'position', to: 'position' },
  GenDecl: {
    doc: 'CommentGroup?',
    tokPos: 'position',
    tok: 'token',
    lparen: 'marker',
    specs: 'Spec[]',
    rparen: 'position',
  },
  FuncDecl: { doc: 'CommentGroup?', recv: 'FieldList?', name: 'Ident', type: 'FuncType', body: 'BlockStmt?' },
  File: {
    doc: 'CommentGroup?',
    package: 'position',
    name: 'Ident',
    decls: 'Decl[]',
    fileStart: 'position',
    fileEnd: 'position',
    imports: 'index',
    comments: 'index',
    goVersion: 'string',
    fileName: 'string',
    text: 'string',
  },
} as const satisfies Table
