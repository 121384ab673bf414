// An expression's depth is how far it is inside other expressions. Only at the outermost depth do arithmetic
// operators have spaces around them: `a + b`, but `f(a+b, c)` and `x[a+b]`.

import type { Expr, ParenExpr } from '@gotc/syntax'
import { writeFunctionLiteral } from './functions'
import { writeBasicLiteral, writeCompositeLiteral, writeKey, writeTupleLiteral } from './literals'
import { writeBinary, writePrefix, writeUnary } from './operators'
import { writeDots, writeSuffixed } from './suffixes'
import type { Tape } from './tape'
import { writeType } from './types'

export const OUTERMOST = 1

export function writeExpression(tape: Tape, node: Expr, depth: number = OUTERMOST): void {
  switch (node.kind) {
    case 'Ident':
      tape.write(node.name, node.pos)
      break
    case 'BasicLit':
      writeBasicLiteral(tape, node)
      break
    case 'SelectorExpr':
    case 'CallExpr':
    case 'IndexExpr':
    case 'IndexListExpr':
    case 'SliceExpr':
    case 'TypeAssertExpr':
      writeSuffixed(tape, node, depth)
      break
    case 'BinaryExpr':
      writeBinary(tape, node, depth)
      break
    case 'UnaryExpr':
      writeUnary(tape, node, depth)
      break
    case 'StarExpr':
      writePrefix(tape, '*', node.pos)
      writeExpression(tape, node.x)
      break
    case 'ParenExpr':
      writeParenthesized(tape, node, depth)
      break
    case 'CompositeLit':
      writeCompositeLiteral(tape, node, depth)
      break
    case 'KeyValueExpr':
      writeKey(tape, node)
      tape.space()
      writeExpression(tape, node.value)
      break
    case 'FuncLit':
      writeFunctionLiteral(tape, node)
      break
    case 'TupleLit':
      writeTupleLiteral(tape, node, depth)
      break
    case 'ExpandExpr':
      writeExpression(tape, node.x, depth)
      writeDots(tape, '...', node.ellipsis)
      break
    case 'BadExpr':
      tape.write(node.kind, node.pos)
      break
    default:
      writeType(tape, node)
  }
}

function writeParenthesized(tape: Tape, node: ParenExpr, depth: number): void {
  if (node.x.kind === 'ParenExpr') {
    writeExpression(tape, node.x, depth)
    return
  }
  tape.write('(', node.lparen)
  // Parentheses set their content apart, so it gets a level of spacing back.
  writeExpression(tape, node.x, Math.max(depth - 1, OUTERMOST))
  tape.write(')', node.rparen)
}
