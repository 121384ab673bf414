// How a value becomes the children of a slot. Templates, builders and edits all go through here.

import { type Expr, isNode, type Node, Token } from '@gotc/syntax'
import type { GoObject, Type } from '@gotc/types'
import { RewriteError } from '../error'
import { create } from './create'
import { checkedPath, comment, ident, literal } from './leaves'
import { needsParentheses } from './parentheses'
import { type Slot, separatorIn, slotOf, takesLiteral } from './slots'
import { objectExpr, typeExpr } from './type-syntax'

/** What can stand for an expression. A string is a literal or, where no literal can be valid, a name. */
export type ExprValue = Expr | Type | GoObject | string | number | bigint | boolean

/** What can fill a hole or be put in a file. Lists are flattened, and `null` is nothing. */
export type Code = Node | ExprValue | null | readonly Code[]

export type Item = Node | ExprValue

export function itemsOf(code: Code): Item[] {
  const items: unknown[] = [code as unknown].flat(Infinity).filter((item) => item !== null)
  for (const item of items) {
    const isObject =
      typeof item === 'object' && item !== null && (isNode(item) || 'underlying' in item || 'exported' in item)
    if (!isObject && !['string', 'number', 'bigint', 'boolean'].includes(typeof item))
      throw new RewriteError(
        'InvalidCode',
        `${typeof item === 'object' ? 'this object' : typeof item} is not a node, a type or a constant`,
      )
  }
  return items as Item[]
}

/** The nodes that code becomes in a slot. How many there may be is for the caller to say. */
export function fit(code: Code, slot: Slot, attempt = tryToFit): Node[] {
  const items = itemsOf(code)
  const nodes = attempt(items, slot)
  if (nodes === undefined) throw misfit(items, slot)
  return nodes
}

export function tryToFit(items: readonly Item[], slot: Slot): Node[] | undefined {
  if (slot.field.of === 'FieldList') return fitFieldList(items, slot)
  const nodes = items.flatMap((item) =>
    slot.field.of === 'Field' && isNode(item, 'FieldList') ? item.list : fitItem(item, slot),
  )
  return nodes.every((node) => node !== undefined) ? nodes : undefined
}

/** The same for code that is only to be printed. There, a comment can be an item in a list of lines. */
export function tryToFitWithComments(items: readonly Item[], slot: Slot): Node[] | undefined {
  if (slot.field.type !== 'list' || separatorIn(slot) === ', ') return tryToFit(items, slot)
  const nodes = items.flatMap((item) => (isNode(item, 'CommentGroup') ? item : tryToFit([item], slot)))
  return nodes.every((node) => node !== undefined) ? nodes : undefined
}

function fitFieldList(items: readonly Item[], slot: Slot): Node[] | undefined {
  if (items.length === 0 && slot.field.type === 'optional') return []
  if (items.length === 1 && isNode(items[0], 'FieldList')) return [items[0]]
  const fields = tryToFit(items, slotOf(create('FieldList', {}), 'list', slot))
  return fields && [create('FieldList', { list: fields.filter((field) => field.kind === 'Field') })]
}

function fitItem(item: Item, slot: Slot): Node | undefined {
  const { parent, field } = slot
  if (field.of === 'CommentGroup' && typeof item === 'string') return comment(item)
  if (field.of === 'Spec' && typeof item === 'string')
    return parent.kind === 'GenDecl' && parent.tok === Token.Import
      ? create('ImportSpec', { path: literal(checkedPath(item)) })
      : undefined
  if (slot.id === 'ImportSpec.name' && item === '.') return create('Ident', { name: item })
  if (field.of === 'Stmt' && typeof item !== 'object') return undefined
  const node = converted(nodeOf(item, slot), slot)
  if (!isNode(node, field.of) || !suitsParent(node, slot)) return undefined
  return isNode(node, 'Expr') && needsParentheses(node, slot) ? create('ParenExpr', { x: node }) : node
}

export function nodeOf(item: Item, slot: Slot | undefined): Node {
  if (typeof item === 'string') return slot === undefined || takesLiteral(slot) ? literal(item) : ident(item)
  if (typeof item !== 'object') return literal(item)
  if (isNode(item)) return item
  return 'underlying' in item ? typeExpr(item) : objectExpr(item)
}

/** Adds or removes the nodes that have no token of their own. */
function converted(node: Node, { field }: Slot): Node {
  if (field.of === 'Stmt' && node.kind === 'GenDecl' && node.tok !== Token.Import)
    return create('DeclStmt', { decl: node })
  if (field.of === 'Stmt' && isNode(node, 'Expr')) return create('ExprStmt', { x: node })
  if (field.of === 'Field' && isNode(node, 'Expr')) return create('Field', { type: node })
  if (field.of === 'Decl' && node.kind === 'DeclStmt') return node.decl
  return node
}

/** The rules that are narrower than the table of fields. */
function suitsParent(node: Node, { parent, id, field }: Slot): boolean {
  if (id === 'IfStmt.else') return node.kind === 'IfStmt' || node.kind === 'BlockStmt'
  if (field.of === 'Stmt' && /\.(?:init|post|comm|assign)$/.test(id))
    return /^(?:Expr|Send|IncDec|Assign|Empty)Stmt/.test(node.kind)
  if (parent.kind !== 'GenDecl' || field.of !== 'Spec') return true
  return (
    node.kind === (parent.tok === Token.Import ? 'ImportSpec' : parent.tok === Token.Type ? 'TypeSpec' : 'ValueSpec')
  )
}

export function misfit(items: readonly Item[], slot: Slot): RewriteError {
  const item = items.find((it) => tryToFitWithComments([it], slot) === undefined) ?? items[0]
  const what =
    typeof item === 'object'
      ? item.kind
      : typeof item === 'string'
        ? `the string ${JSON.stringify(item)}`
        : String(item)
  return new RewriteError('InvalidCode', `${what} cannot stand in ${slot.id}`)
}

const NONEMPTY_LISTS = new Set([
  'AssignStmt.lhs',
  'AssignStmt.rhs',
  'ValueSpec.names',
  'IndexListExpr.indices',
  'CommentGroup.list',
])

export function mayBeEmpty({ field, id }: Slot): boolean {
  return field.type !== 'node' && !NONEMPTY_LISTS.has(id)
}

/** The value of a field that holds these nodes. */
export function fieldValue(nodes: Node[], slot: Slot): Node[] | Node | null {
  if (nodes.length === 0 && !mayBeEmpty(slot)) throw new RewriteError('InvalidCode', `${slot.id} cannot be empty`)
  if (slot.field.type === 'list') return nodes
  if (nodes.length > 1) throw new RewriteError('InvalidCode', `${slot.id} holds one node, not ${nodes.length}`)
  return nodes.at(0) ?? null
}
