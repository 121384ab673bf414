import type { Cursor } from '@gotc/inspector'
import { type Node, tokenText } from '@gotc/syntax'
import type { TreeRow } from '../workspace/inspection'
import { type Focus, rangeOf } from './focus'

/** Generated code has lists and chains of thousands, so only the neighbourhood of the selection is shown. */
const MAX_ANCESTORS = 40
const SIBLINGS_EACH_SIDE = 25
const MAX_DETAIL_LENGTH = 60

/** The tree as rows, open along the path from the file to the selected node. */
export function syntaxTreeAt({ cursor: selected }: Focus): TreeRow[] {
  const path = [...selected.enclosing()].slice(0, MAX_ANCESTORS + 1).reverse()
  const rows: TreeRow[] = []

  function addNode({ node, parent, firstChild }: Cursor, depth: number): void {
    const isOpen = path[depth]?.node === node
    rows.push({
      range: rangeOf(node),
      depth,
      field: parent ? fieldHolding(parent.node, node) : '',
      kind: node.kind,
      detail: detailOf(node).slice(0, MAX_DETAIL_LENGTH),
      state: !firstChild ? 'leaf' : isOpen ? 'open' : 'closed',
      current: node === selected.node,
    })
    if (!isOpen) return
    const children = [...path[depth].children()]
    const middle = children.findIndex((child) => child.node === path[depth + 1]?.node)
    const start = Math.max(middle - SIBLINGS_EACH_SIDE, 0)
    const end = start + 2 * SIBLINGS_EACH_SIDE + 1
    if (start > 0) addGap(children[start - 1], start, depth + 1)
    for (const child of children.slice(start, end)) addNode(child, depth + 1)
    if (end < children.length) addGap(children[end], children.length - end, depth + 1)
  }

  /** Choosing a gap goes to its nearest node, which brings that node's neighbours into view. */
  function addGap({ node }: Cursor, count: number, depth: number): void {
    const range = rangeOf(node)
    rows.push({ range, depth, field: `${count} more`, kind: '', detail: '', state: 'closed', current: false })
  }

  addNode(path[0], 0)
  return rows
}

function fieldHolding(parent: Node, child: Node): string {
  for (const [field, value] of Object.entries(parent)) {
    if (value === child) return field
    if (Array.isArray(value) && value.includes(child)) return `${field}[${value.indexOf(child)}]`
  }
  return ''
}

function detailOf(node: Node): string {
  switch (node.kind) {
    case 'Ident':
      return node.name
    case 'BasicLit':
      return node.value
    case 'Comment':
      return node.text
    case 'FuncDecl':
    case 'TypeSpec':
      return node.name.name
    case 'BinaryExpr':
    case 'UnaryExpr':
      return tokenText(node.op)
    case 'AssignStmt':
    case 'BranchStmt':
    case 'GenDecl':
    case 'IncDecStmt':
      return tokenText(node.tok)
    default:
      return ''
  }
}
