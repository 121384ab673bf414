// A built tree says by its shape what a text must say with parentheses. A parsed tree has them all already.

import { type Expr, forEachChild, NO_POS, type Node, precedence, Token } from '@gotc/syntax'

/** Tighter than any binary operator. */
const UNARY = 6
const PRIMARY = 7

/** Puts parentheses around those of a node's operands that need them. */
export function parenthesize(node: Node): void {
  switch (node.kind) {
    case 'BinaryExpr':
      node.x = bound(node.x, precedence(node.op))
      node.y = bound(node.y, precedence(node.op) + 1)
      break
    case 'UnaryExpr':
      node.x = node.op === Token.Arrow && node.x.kind === 'ChanType' ? enclosed(node.x) : bound(node.x, UNARY)
      break
    case 'StarExpr':
      node.x = bound(node.x, UNARY)
      break
    case 'SelectorExpr':
    case 'IndexExpr':
    case 'IndexListExpr':
    case 'SliceExpr':
    case 'TypeAssertExpr':
      node.x = endsOpen(node.x) ? enclosed(node.x) : bound(node.x, PRIMARY)
      break
    case 'CallExpr':
      node.fun = endsInBareSignature(node.fun) ? enclosed(node.fun) : bound(node.fun, PRIMARY)
      break
    case 'ChanType':
      // `chan <-chan T` would be `chan<- chan T`.
      if (node.dir === 'both' && node.value.kind === 'ChanType' && node.value.dir === 'receive') {
        node.value = enclosed(node.value)
      }
      break
    case 'IfStmt':
    case 'ForStmt':
    case 'RangeStmt':
    case 'SwitchStmt':
    case 'TypeSwitchStmt':
      guardHeader(node, node.kind === 'IfStmt' ? node.else : null)
      break
  }
}

function bound(operand: Expr, least: number): Expr {
  if (operand.kind === 'BinaryExpr') return precedence(operand.op) < least ? enclosed(operand) : operand
  return (operand.kind === 'UnaryExpr' || operand.kind === 'StarExpr') && UNARY < least ? enclosed(operand) : operand
}

function enclosed(x: Expr): Expr {
  return { kind: 'ParenExpr', pos: x.pos, end: x.end, lparen: NO_POS, x, rparen: NO_POS }
}

/** Whether a suffix would attach to the end of this type, as in `[]T.m`. */
function endsOpen(type: Expr): boolean {
  return type.kind === 'ArrayType' || type.kind === 'MapType' || type.kind === 'ChanType' || type.kind === 'FuncType'
}

/** In `[]func()(x)`, the `(x)` would be a result. */
function endsInBareSignature(type: Expr): boolean {
  if (type.kind === 'ArrayType') return endsInBareSignature(type.elt)
  if (type.kind === 'MapType' || type.kind === 'ChanType') return endsInBareSignature(type.value)
  if (type.kind === 'StarExpr') return endsInBareSignature(type.x)
  return type.kind === 'FuncType' && !type.results?.list.length
}

/** In `if x == T{} {`, the first brace would start the block. */
function guardHeader(statement: Node, elseBranch: Node | null): void {
  const pending = [statement]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'CompositeLit') {
      if (node.type && !endsOpen(node.type) && node.type.kind !== 'StructType')
        Object.assign(node, enclosed({ ...node }))
    } else if (node.kind === 'CallExpr') {
      pending.push(node.fun)
    } else if (node.kind === 'IndexExpr' || node.kind === 'SliceExpr') {
      pending.push(node.x)
    } else if (
      node.kind !== 'ParenExpr' &&
      node.kind !== 'BlockStmt' &&
      node !== elseBranch &&
      !node.kind.endsWith('Type')
    ) {
      forEachChild(node, (child) => pending.push(child))
    }
  }
}
