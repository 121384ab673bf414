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

/** A suffix, with its depth and the suffix that follows it. */
interface Link {
  readonly node: Suffixed
  readonly depth: number
  readonly next: Link | null
}

/** Writes `a.b().c[i]…` from its innermost operand, in a loop, since generated chains have no bound. */
export function writeSuffixed(tape: Tape, root: Suffixed, rootDepth: number): void {
  let link: Link | null = null
  let depth = rootDepth
  let operand: Expr = root
  for (;;) {
    const node: Expr = operand
    const { kind } = node
    if (kind === 'SelectorExpr' || kind === 'TypeAssertExpr') {
      link = { node, depth, next: link }
      operand = node.x
    } else if (kind === 'CallExpr') {
      if (node.args.length > 1) depth++
      link = { node, depth, next: link }
      operand = node.fun
    } else if (kind === 'IndexExpr' || kind === 'IndexListExpr' || kind === 'SliceExpr') {
      link = { node, depth, next: link }
      depth = OUTERMOST
      operand = node.x
    } else break
  }

  const needsParentheses = link?.node.kind === 'CallExpr' && isAmbiguousConversion(operand)
  if (needsParentheses) tape.write('(', operand.pos)
  writeExpression(tape, operand, depth)
  if (needsParentheses) tape.write(')')

  // A selector that starts a line is indented, and with it the arguments if it is called.
  let indented = false
  for (; link; link = link.next) {
    const { node } = link
    if (indented && node.kind !== 'CallExpr') tape.outdent()
    let startsLine = false
    if (node.kind === 'SelectorExpr') startsLine = writeSelector(tape, node)
    else writeBrackets(tape, node, link.depth)
    if (indented && node.kind === 'CallExpr') tape.outdent()
    indented = startsLine
  }
  if (indented) tape.outdent()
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
