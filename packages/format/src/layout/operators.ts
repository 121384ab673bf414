// Spaces show precedence: `a*b + c`, `a+b == c`.

import { type BinaryExpr, type Expr, precedence, Token, tokenText, type UnaryExpr } from '@gotc/syntax'
import { OUTERMOST, writeExpression } from './expressions'
import type { Tape } from './tape'

/** The precedence of `==`. It and all looser operators always have spaces. */
const COMPARISON = 3

/** Pairs of operators that would be read as other tokens if they touched. */
const FUSING = new Set(['++', '--', '/*', '&&', '&^'])

export function writeUnary(tape: Tape, node: UnaryExpr, depth: number): void {
  writePrefix(tape, tokenText(node.op), node.pos)
  writeExpression(tape, node.x, depth)
}

export function writePrefix(tape: Tape, operator: string, pos: number): void {
  const previous = tape.touching()
  if (previous.length === 1 && FUSING.has(previous + operator)) tape.space()
  tape.write(operator, pos)
}

/** Writes `a + b + …` from its leftmost operand, in a loop, since generated chains have no bound. */
export function writeBinary(tape: Tape, root: BinaryExpr, rootDepth: number): void {
  const chain: BinaryExpr[] = []
  let depth = rootDepth
  let left: Expr = root
  while (left.kind === 'BinaryExpr') {
    chain.push(left)
    if (!continuesLeft(left)) depth++
    left = left.x
  }
  writeExpression(tape, left, depth)

  let spacedUpTo = COMPARISON
  for (let link = chain.pop(); link; link = chain.pop()) {
    if (!continuesLeft(link)) depth--
    spacedUpTo = Math.max(spacedUpTo, fusingPrecedence(link))
    writeOperation(tape, link, depth, depth === OUTERMOST || precedence(link.op) <= spacedUpTo)
  }
}

/** Whether the left operand is a further operation of the same precedence, and so no deeper. */
function continuesLeft({ x, op }: BinaryExpr): boolean {
  return x.kind === 'BinaryExpr' && precedence(x.op) === precedence(op)
}

function writeOperation(tape: Tape, { op, opPos, y }: BinaryExpr, depth: number, isSpaced: boolean): void {
  const breaks = tape.breaksBefore(y.pos)
  if (isSpaced) tape.space()
  tape.write(tokenText(op), opPos)
  if (breaks > 0) {
    tape.indent()
    tape.breakTable(tape.breaksBefore(y.pos, 1))
  } else if (isSpaced) {
    tape.space()
  }
  writeExpression(tape, y, depth + 1)
  if (breaks > 0) tape.outdent()
}

/**
 * The highest precedence, at this operator or to its right, of one that needs a space after it, as in `a - -b`; or 0.
 * Looser operators around it then get spaces too, lest they seem to bind tighter.
 */
function fusingPrecedence({ op, y }: BinaryExpr): number {
  if (y.kind === 'StarExpr') return op === Token.Divide ? precedence(op) : 0
  if (y.kind === 'UnaryExpr') return FUSING.has(tokenText(op) + tokenText(y.op)) ? precedence(op) : 0
  let highest = 0
  for (let link: Expr = y; link.kind === 'BinaryExpr'; link = link.x) {
    highest = Math.max(highest, fusingPrecedence(link))
  }
  return highest
}
