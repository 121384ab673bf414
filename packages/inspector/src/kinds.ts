import type { NodeKind } from '@gotc/syntax'

/** The bit of each kind in a `KindSet`. */
const KIND_BITS: Readonly<Record<NodeKind, number>> = {
  Comment: 0,
  CommentGroup: 1,
  BadExpr: 2,
  Ident: 3,
  Ellipsis: 4,
  BasicLit: 5,
  FuncLit: 6,
  CompositeLit: 7,
  ParenExpr: 8,
  SelectorExpr: 9,
  IndexExpr: 10,
  IndexListExpr: 11,
  SliceExpr: 12,
  TypeAssertExpr: 13,
  CallExpr: 14,
  StarExpr: 15,
  UnaryExpr: 16,
  BinaryExpr: 17,
  KeyValueExpr: 18,
  ArrayType: 19,
  StructType: 20,
  FuncType: 21,
  InterfaceType: 22,
  MapType: 23,
  ChanType: 24,
  Field: 25,
  FieldList: 26,
  BadStmt: 27,
  DeclStmt: 28,
  EmptyStmt: 29,
  LabeledStmt: 30,
  ExprStmt: 31,
  SendStmt: 32,
  IncDecStmt: 33,
  AssignStmt: 34,
  GoStmt: 35,
  DeferStmt: 36,
  ReturnStmt: 37,
  BranchStmt: 38,
  BlockStmt: 39,
  IfStmt: 40,
  CaseClause: 41,
  SwitchStmt: 42,
  TypeSwitchStmt: 43,
  CommClause: 44,
  SelectStmt: 45,
  ForStmt: 46,
  RangeStmt: 47,
  ImportSpec: 48,
  ValueSpec: 49,
  TypeSpec: 50,
  BadDecl: 51,
  GenDecl: 52,
  FuncDecl: 53,
  File: 54,
  TupleType: 55,
  TupleLit: 56,
  ExpandExpr: 57,
}

/** V8 looks a varying key up sooner in a Map than in an object. */
const BITS_BY_KIND: ReadonlyMap<string, number> = new Map(Object.entries(KIND_BITS))

export function bitOf(kind: NodeKind): number {
  const bit = BITS_BY_KIND.get(kind)
  if (bit === undefined) throw new TypeError(`'${kind}' is not a kind of node`)
  return bit
}

/** A set of kinds, as 64 bits. */
export interface KindSet {
  low: number
  high: number
}

export function lowMask(bit: number): number {
  return bit < 32 ? 1 << bit : 0
}

export function highMask(bit: number): number {
  return bit < 32 ? 0 : 1 << (bit - 32)
}

/** The set of the given kinds; of every kind if none is given. */
export function kindSet(kinds: readonly NodeKind[]): KindSet {
  if (kinds.length === 0) return { low: -1, high: -1 }
  const set = { low: 0, high: 0 }
  for (const kind of kinds) {
    const bit = bitOf(kind)
    set.low |= lowMask(bit)
    set.high |= highMask(bit)
  }
  return set
}
