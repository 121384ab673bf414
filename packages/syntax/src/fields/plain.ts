// The plain form of a tree. It is a flat list, since JSON and `structuredClone` use the stack for nesting, and a tree
// may be thousands of nodes deep.

import { type File, NO_POS, type Node, type NodeKind, type ParseError } from '../ast'
import { Token, tokenText } from '../token'
import { Scanner } from '../tokenize'
import { fieldsOf, isNode, type NodeField } from './fields'

/**
 * A node as `[kind, pos, length, ...fields]`, with the fields in the order of `NODE_FIELDS`. The kind is an index into
 * `kinds`, a position is its distance from `pos` or `null`, a child is how many rows above it is, and a token is its text.
 */
export type PlainNode = [number, number, number, ...(null | boolean | number | string | number[])[]]

/** A tree as data that survives JSON and `structuredClone`. */
export interface PlainTree<Root extends Node = Node> {
  /** Of the form. Later releases read every earlier one. */
  version: 1
  /** The kinds that the tree has, starting with its root's. */
  kinds: [Root['kind'], ...NodeKind[]]
  /** Each node once, after all that it refers to. The root is the last. */
  nodes: PlainNode[]
  /** The syntax errors, if the root is a file. */
  errors: ParseError[]
}

/** The plain form of a file or any other node. `fromPlain` is the way back. */
export function toPlain<Root extends Node>(root: Root): PlainTree<Root> {
  const kinds: PlainTree<Root>['kinds'] = [root.kind]
  const nodes: PlainNode[] = []
  const rows = new Map<unknown, number>()
  const distanceTo = (child: unknown): number => nodes.length - (rows.get(child) as number)
  // Fields are read once, as a node is first met: a deferred body gives new statements on each read.
  const pending: { node: Node; values?: unknown[] }[] = [{ node: root }]
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const { node } = entry
    if (rows.has(node)) continue
    const fields = fieldsOf(node.kind)
    if (entry.values === undefined) {
      const values = fields.map(({ name }) => Reflect.get(node, name))
      pending.push({ node, values })
      for (const child of values.flat().reverse()) if (isNode(child)) pending.push({ node: child })
    } else {
      if (!kinds.includes(node.kind)) kinds.push(node.kind)
      const values = entry.values.map((value, index) => plainValue(value, fields[index], node.pos, distanceTo))
      rows.set(node, nodes.push([kinds.indexOf(node.kind), node.pos, node.end - node.pos, ...values]) - 1)
    }
  }
  return { version: 1, kinds, nodes, errors: root.kind === 'File' ? copyErrors(root.errors) : [] }
}

function plainValue(
  value: unknown,
  { type }: NodeField,
  pos: number,
  distanceTo: (child: unknown) => number,
): PlainNode[number] {
  if (typeof value === 'number') return type === 'token' ? tokenText(value) : value === NO_POS ? null : value - pos
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  return Array.isArray(value) ? value.map(distanceTo) : distanceTo(value)
}

/** Revives a tree, with a working `position` if it is a file. It throws a `TypeError` if the data is no plain form. */
export function fromPlain<Root extends Node = File>(plain: PlainTree<Root>): Root {
  if (plain?.version !== 1 || ![plain.kinds, plain.nodes, plain.errors].every(Array.isArray))
    throw new TypeError('this is not the plain form of a tree, version 1')
  const nodes: Node[] = []
  for (const row of plain.nodes) {
    const node = reviveNode(row, plain.kinds, nodes)
    if (node.kind === 'File') Object.assign(node, { errors: copyErrors(plain.errors), position: positionsIn(node) })
    nodes.push(node)
  }
  const root = nodes.at(-1)
  if (root === undefined || root.kind !== plain.kinds[0]) throw new TypeError('the plain form does not end in its root')
  return root as Root
}

function reviveNode(row: PlainNode, kinds: readonly NodeKind[], earlier: readonly Node[]): Node {
  if (!Array.isArray(row) || !Number.isInteger(row[1]) || !Number.isInteger(row[2]))
    throw new TypeError(`node ${earlier.length} of the plain form has no span`)
  const [kind, pos] = [kinds[row[0]], row[1]]
  const node: Record<string, unknown> = { kind, pos, end: pos + row[2] }
  for (const [index, field] of fieldsOf(kind).entries()) {
    node[field.name] = reviveValue(row[3 + index], field, pos, earlier)
    if (node[field.name] === undefined)
      throw new TypeError(`node ${earlier.length} of the plain form, a ${kind}, has no valid ${field.name}`)
  }
  return node as unknown as Node
}

/** `undefined` if the value does not suit the field. */
function reviveValue(value: unknown, field: NodeField, pos: number, earlier: readonly Node[]): unknown {
  const child = (distance: unknown): Node | undefined => {
    const node = typeof distance === 'number' ? earlier[earlier.length - distance] : undefined
    return isNode(node, field.of ?? (field.name === 'imports' ? 'ImportSpec' : 'CommentGroup')) ? node : undefined
  }
  switch (field.type) {
    case 'node':
      return child(value)
    case 'optional':
      return value === null ? null : child(value)
    case 'list':
    case 'index':
      return Array.isArray(value) && value.every(child) ? value.map(child) : undefined
    case 'token':
      return tokenSpelled(value)
    case 'position':
    case 'marker':
      return value === null ? NO_POS : typeof value === 'number' ? pos + value : undefined
    case 'string':
    case 'boolean':
      return typeof value === field.type ? value : undefined
  }
}

function tokenSpelled(text: unknown): Token | undefined {
  for (let token = Token.Illegal; token <= Token.Var; token++) if (tokenText(token) === text) return token
  return undefined
}

function copyErrors(errors: readonly ParseError[]): ParseError[] {
  return errors.map((error) => ({ ...error }))
}

/** Line directives are not stored: a scan finds them again. */
function positionsIn({ fileName, text }: File): File['position'] {
  const scanner = new Scanner(text, { fileName })
  if (/\/[/*]line /.test(text)) while (scanner.next() !== Token.EOF);
  return (offset, options) => scanner.position(offset, options)
}
