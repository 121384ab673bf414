import { type BasicLit, type CompositeLit, type KeyValueExpr, Token, type TupleLit } from '@gotc/syntax'
import { tidyNumber } from '../tidy/numbers'
import { OUTERMOST, writeExpression } from './expressions'
import { writeList } from './lists'
import { Cling } from './piece'
import type { Tape } from './tape'

export function writeBasicLiteral(tape: Tape, { tok, value, pos }: BasicLit): void {
  if (tok === Token.String) tape.writeRaw(value, pos)
  else tape.write(tok === Token.Char ? value : tidyNumber(value), pos)
}

export function writeCompositeLiteral(tape: Tape, literal: CompositeLit, depth: number): void {
  if (literal.type) writeExpression(tape, literal.type, depth)
  const outer = tape.cling
  tape.cling = Cling.InLiteral
  tape.write('{', literal.lbrace)
  writeList(tape, literal.elts, OUTERMOST, { opening: literal.lbrace, closing: literal.rbrace })
  // Even with no elements, comments between the braces are indented.
  if (!tape.next.closes) {
    tape.indent()
    tape.outdent()
  }
  tape.writeBrace(literal.rbrace, literal.elts.length > 0 ? Cling.TightBrace : Cling.InlineBrace)
  tape.cling = outer
}

export function writeKey(tape: Tape, pair: KeyValueExpr): void {
  writeExpression(tape, pair.key)
  tape.write(':', pair.colon)
}

export function writeTupleLiteral(tape: Tape, { lparen, elts, rparen }: TupleLit, depth: number): void {
  tape.write('(', lparen)
  writeList(tape, elts, depth, { opening: lparen, closing: rparen })
  // `(a,)` is a tuple, and `(a)` is not.
  if (elts.length === 1 && elts[0].kind !== 'ExpandExpr' && tape.next.breaks === 0) tape.write(',')
  tape.write(')', rparen)
}
