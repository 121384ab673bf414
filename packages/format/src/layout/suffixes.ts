// Selectors, calls, indices, slices and type assertions.

import {
  type CallExpr,
  type Expr,
  type IndexExpr,
  type IndexListExpr,
  NO_POS,
  type SelectorExpr,
  type SliceExpr,
  type TypeAssertExpr,
} from '@gotc/syntax'
import { isInteger } from '../tidy/numbers'
import { OUTERMOST, writeExpression } from './expressions'
import { writeList } from './lists'
import type { Tape } from './tape'

type Suffixed = SelectorExpr | CallExpr | IndexExpr | IndexListExpr | SliceExpr | TypeAssertExpr

/** Writes `a.b().c[i]…` from its innermost operand, in a loop, since generated chains have no bound. */
export function writeSuffixed(tape: Tape, root: Suffixed, rootDepth: number): void {
  const chain: Suffixed[] = []
  const depths: number[] = []
  let depth = rootDepth
  let operand: Expr = root
  while (isSuffixed(operand)) {
    if (operand.kind === 'CallExpr' && operand.args.length > 1) depth++
    chain.push(operand)
    depths.push(depth)
    if (operand.kind === 'IndexExpr' || operand.kind === 'IndexListExpr' || operand.kind === 'SliceExpr') {
      depth = OUTERMOST
    }
    operand = operand.kind === 'CallExpr' ? operand.fun : operand.x
  }

  const needsParentheses = chain[chain.length - 1].kind === 'CallExpr' && isAmbiguousConversion(operand)
  if (needsParentheses) tape.write('(', operand.pos)
  writeExpression(tape, operand, depth)
  if (needsParentheses) tape.write(')')

  // A selector that starts a line is indented, and with it the arguments if it is called.
  let indented = false
  for (let index = chain.length - 1; index >= 0; index--) {
    const link = chain[index]
    if (indented && link.kind !== 'CallExpr') tape.outdent()
    const startsLine = link.kind === 'SelectorExpr' && writeSelector(tape, link)
    if (link.kind !== 'SelectorExpr') writeBrackets(tape, link, depths[index])
    if (indented && link.kind === 'CallExpr') tape.outdent()
    indented = startsLine
  }
  if (indented) tape.outdent()
}

function isSuffixed(node: Expr): node is Suffixed {
  switch (node.kind) {
    case 'SelectorExpr':
    case 'CallExpr':
    case 'IndexExpr':
    case 'IndexListExpr':
    case 'SliceExpr':
    case 'TypeAssertExpr':
      return true
    default:
      return false
  }
}

/** `func()(x)` and `<-chan T(x)` do not read as conversions. */
function isAmbiguousConversion(type: Expr): boolean {
  return type.kind === 'FuncType' || (type.kind === 'ChanType' && type.dir === 'receive')
}

/** Tells whether the name went on a new line, and leaves that line's indentation in force. */
function writeSelector(tape: Tape, { sel }: SelectorExpr): boolean {
  writeDots(tape, '.')
  const startsLine = tape.breaksBefore(sel.pos) > 0
  if (startsLine) {
    tape.indent()
    tape.break()
  }
  tape.write(sel.name, sel.pos)
  return startsLine
}

/** A dot that touched an integer would make it a float. */
export function writeDots(tape: Tape, dots: string, pos: number = NO_POS): void {
  if (isInteger(tape.touching())) tape.space()
  tape.write(dots, pos)
}

function writeBrackets(tape: Tape, node: Exclude<Suffixed, SelectorExpr>, depth: number): void {
  switch (node.kind) {
    case 'CallExpr':
      tape.write('(', node.lparen)
      writeArguments(tape, node, depth)
      tape.write(')', node.rparen)
      break
    case 'TypeAssertExpr':
      writeDots(tape, '.')
      tape.write('(', node.lparen)
      if (node.type) writeExpression(tape, node.type)
      else tape.write('type')
      tape.write(')', node.rparen)
      break
    default:
      tape.write('[', node.lbrack)
      if (node.kind === 'IndexExpr') writeExpression(tape, node.index, depth + 1)
      else if (node.kind === 'SliceExpr') writeBounds(tape, node, depth)
      else writeList(tape, node.indices, depth + 1, { opening: node.lbrack, closing: node.rbrack })
      tape.write(']', node.rbrack)
  }
}

function writeArguments(tape: Tape, { lparen, args, ellipsis, rparen }: CallExpr, depth: number): void {
  if (ellipsis === NO_POS) {
    writeList(tape, args, depth, { opening: lparen, closing: rparen })
    return
  }
  writeList(tape, args, depth, { opening: lparen, closing: ellipsis, noComma: true })
  writeDots(tape, '...', ellipsis)
  if (tape.breaksBefore(rparen) > 0) {
    tape.write(',')
    tape.breakTable()
  }
}

/** `a[i:j]`, but `a[i+1 : j]`: the colon is the loosest operator. */
function writeBounds(tape: Tape, { low, high, max }: SliceExpr, depth: number): void {
  const bounds = max ? [low, high, max] : [low, high]
  const present = bounds.filter((bound) => bound !== null)
  const isSpaced = depth === OUTERMOST && present.length > 1 && present.some((bound) => bound.kind === 'BinaryExpr')
  for (const [index, bound] of bounds.entries()) {
    if (index > 0) {
      if (isSpaced && bounds[index - 1]) tape.space()
      tape.write(':')
      if (isSpaced && bound) tape.space()
    }
    if (bound) writeExpression(tape, bound, depth + 1)
  }
}
