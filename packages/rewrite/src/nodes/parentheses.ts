import { type Expr, type Node, precedence } from '@gotc/syntax'
import { exposedChildren, type Slot } from './slots'

const OPERAND_SLOTS = /^(?:Selector|Index|IndexList|Slice|TypeAssert)Expr\.x|^CallExpr\.fun/

/** Whether a node would be read as something else if it stood in the slot bare. */
export function needsParentheses(node: Node, { parent, field, id, inHeader }: Slot): boolean {
  if (inHeader && opensBlock(node)) return true
  if (OPERAND_SLOTS.test(id)) return !isOperand(node, parent.kind === 'CallExpr')
  if (parent.kind === 'ChanType') return parent.dir === 'both' && node.kind === 'ChanType' && node.dir === 'receive'
  if (node.kind !== 'BinaryExpr') return false
  if (parent.kind !== 'BinaryExpr') return parent.kind === 'UnaryExpr' || parent.kind === 'StarExpr'
  return precedence(node.op) < precedence(parent.op) + (field.name === 'y' ? 1 : 0)
}

function isOperand(node: Node, isCalled: boolean): boolean {
  switch (node.kind) {
    case 'BinaryExpr':
    case 'UnaryExpr':
    case 'StarExpr':
    case 'FuncType':
    case 'ChanType':
      return false
    case 'ArrayType':
    case 'MapType':
      return isCalled && !endsInSignature(node)
    default:
      return true
  }
}

/** In `[]func()(x)`, the `(x)` is a list of results. */
function endsInSignature(type: Expr): boolean {
  for (let last = type; ; ) {
    if (last.kind === 'ArrayType') last = last.elt
    else if (last.kind === 'MapType' || last.kind === 'ChanType') last = last.value
    else if (last.kind === 'StarExpr') last = last.x
    else return last.kind === 'FuncType'
  }
}

/** In `if x == T{} {`, the first brace opens the block. */
function opensBlock(node: Node): boolean {
  return node.kind === 'CompositeLit' && node.type !== null && !node.type.kind.endsWith('Type')
}

/** Whether a node has a part that needs parentheses in the header of an `if`, `for` or `switch`. */
export function isUnsafeInHeader(node: Node): boolean {
  const parts = [node]
  for (const part of parts) for (const child of exposedChildren(part)) parts.push(child)
  return parts.some(opensBlock)
}
