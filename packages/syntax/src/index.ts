export type {
  ArrayType,
  AssignStmt,
  BadDecl,
  BadExpr,
  BadStmt,
  BasicLit,
  BinaryExpr,
  BlockStmt,
  BranchStmt,
  BranchToken,
  CallExpr,
  CaseClause,
  ChanDir,
  ChanType,
  CommClause,
  Comment,
  CommentGroup,
  CompositeLit,
  Decl,
  DeclarationToken,
  DeclStmt,
  DeferStmt,
  Ellipsis,
  EmptyStmt,
  ExpandExpr,
  Expr,
  ExprStmt,
  Field,
  FieldList,
  File,
  ForStmt,
  FuncDecl,
  FuncLit,
  FuncType,
  GenDecl,
  GoStmt,
  Ident,
  IfStmt,
  ImportSpec,
  IncDecStmt,
  IndexExpr,
  IndexListExpr,
  InterfaceType,
  KeyValueExpr,
  LabeledStmt,
  LiteralToken,
  MapType,
  Node,
  NodeKind,
  NodeOfKind,
  ParenExpr,
  ParsedExpression,
  ParseError,
  Position,
  PositionOptions,
  RangeStmt,
  ReturnStmt,
  SelectorExpr,
  SelectStmt,
  SendStmt,
  SliceExpr,
  Source,
  Span,
  Spec,
  StarExpr,
  Stmt,
  StructType,
  SwitchStmt,
  TupleLit,
  TupleType,
  TypeAssertExpr,
  TypeSpec,
  TypeSwitchStmt,
  UnaryExpr,
  ValueSpec,
} from './ast'
export { NO_POS } from './ast'
export { forEachChild } from './children'
export { type AttachedComment, CommentMap, type CommentPlacement } from './comments/map'
export { commentText, isDirective } from './comments/text'
export { expressionString } from './expression-string'
export { type ChildField, fieldsOf, isNode, type NodeField, type NodeOfClass, type ValueField } from './fields/fields'
export { fromPlain, type PlainNode, type PlainTree, toPlain } from './fields/plain'
export { NODE_FIELDS, type NodeClass, type NodeClasses, type ValueType } from './fields/table'
export { MAX_FILE_SIZE, MAX_NESTING_DEPTH } from './limits'
export { parseExpression, parseFile } from './parse'
export type { ParseOptions } from './parser/state'
export { type Constraint as BuildConstraint, parseConstraint as parseBuildConstraint } from './source/build-constraint'
export { decodeSource } from './source/decode'
export { minorVersionOf } from './source/go-version'
export { LineIndex } from './source/line-index'
export { assignmentOperator, precedence, Token, tokenText } from './token'
export { isIdentifier, type ScannedToken, Scanner, type ScanOptions } from './tokenize'
export { unparen } from './unparen'
