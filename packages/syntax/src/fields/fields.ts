import type { Node, NodeKind, NodeOfKind } from '../ast'
import { NODE_FIELDS, type NodeClass, type NodeClasses, type ValueType } from './table'

/** A field that holds children. */
export interface ChildField {
  readonly name: string
  /** An `optional` one is a node or `null`. */
  readonly type: 'node' | 'optional' | 'list'
  /** What each child is. */
  readonly of: NodeClass
}

/** A field that holds no children. */
export interface ValueField {
  readonly name: string
  readonly type: ValueType
  readonly of: undefined
}

/** One entry of `NODE_FIELDS`, taken apart. */
export type NodeField = ChildField | ValueField

const FIELDS: ReadonlyMap<string, readonly NodeField[]> = /* @__PURE__ */ tabulate()

function tabulate(): Map<string, readonly NodeField[]> {
  return new Map(
    Object.entries(NODE_FIELDS).map(([kind, fields]) => [kind, Object.freeze(Object.entries(fields).map(readField))]),
  )
}

function readField([name, description]: [string, string]): NodeField {
  if (/^[a-z]/.test(description)) return { name, type: description as ValueType, of: undefined }
  const type = description.endsWith('[]') ? 'list' : description.endsWith('?') ? 'optional' : 'node'
  return { name, type, of: description.replace(/\W+$/, '') as NodeClass }
}

/** The fields of a kind of node, in order, without `kind`, `pos` and `end`. */
export function fieldsOf(kind: NodeKind): readonly NodeField[] {
  const fields = FIELDS.get(kind)
  if (fields === undefined) throw new TypeError(`'${kind}' is not a kind of node`)
  return fields
}

/** The nodes of a class or kind: `NodeOfClass<'Stmt'>` is `Stmt`. */
export type NodeOfClass<Class extends NodeClass> = Class extends keyof NodeClasses
  ? NodeClasses[Class]
  : NodeOfKind<Class & NodeKind>

/** Whether a value is a node, and of the class or kind if one is named: `isNode(x, 'Expr')`. */
export function isNode(value: unknown): value is Node
export function isNode<Class extends NodeClass>(value: unknown, of: Class): value is NodeOfClass<Class>
export function isNode(value: unknown, of?: NodeClass): boolean {
  if (typeof value !== 'object' || value === null || !('kind' in value && 'pos' in value && 'end' in value))
    return false
  const { kind } = value
  if (typeof kind !== 'string' || !FIELDS.has(kind)) return false
  switch (of) {
    case undefined:
      return true
    case 'Expr':
      return /^Ident$|^Ellipsis$|(?:Expr|Lit|Type)$/.test(kind)
    case 'Stmt':
      return kind.endsWith('Stmt') || kind.endsWith('Clause')
    case 'Decl':
    case 'Spec':
      return kind.endsWith(of)
    default:
      return kind === of
  }
}
