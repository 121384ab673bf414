import type { BlockStmt, FuncDecl, FuncLit } from '@gotc/syntax'
import type { Original } from '../source/original'
import { byteLength } from '../source/widths'
import { Cling } from './piece'
import { writeParameters, writeSignature } from './signatures'
import { writeBlock, writeStatement } from './statements'
import type { Tape } from './tape'

/** A function that was written on one line stays so up to this many statements and bytes, not counting its braces. */
const MAX_INLINE_STATEMENTS = 5
const MAX_INLINE_WIDTH = 100

export function writeFunctionDeclaration(tape: Tape, node: FuncDecl): void {
  tape.noteDoc(node.doc)
  tape.write('func', node.pos)
  // A declaration has one byte less room than a literal.
  const start = tape.column - 'func '.length
  tape.space()
  if (node.recv) {
    writeParameters(tape, node.recv, 'parameters')
    tape.space()
  }
  tape.write(node.name.name, node.name.pos)
  writeSignature(tape, node.type)
  if (node.body) writeBody(tape, node, node.body, tape.column - start)
}

export function writeFunctionLiteral(tape: Tape, node: FuncLit): void {
  tape.write('func', node.pos)
  const start = tape.column - 'func'.length
  writeSignature(tape, node.type)
  writeBody(tape, node, node.body, tape.column - start)
}

function writeBody(tape: Tape, owner: FuncDecl | FuncLit, body: BlockStmt, headerWidth: number): void {
  const outer = tape.cling
  tape.cling = Cling.None
  if (fitsOnLine(tape, owner, body, headerWidth)) {
    // The bodies of neighbouring one-line declarations are aligned.
    if (owner.kind === 'FuncDecl') tape.endCells(1)
    else tape.space()
    writeInline(tape, body)
  } else {
    tape.space()
    writeBlock(tape, body)
  }
  tape.cling = outer
}

function fitsOnLine(tape: Tape, owner: FuncDecl | FuncLit, body: BlockStmt, headerWidth: number): boolean {
  const { original } = tape
  if (body.lbrace < 0 || body.rbrace < 0) return body.list.length === 0
  if (body.list.length > MAX_INLINE_STATEMENTS || !original.onOneLine(owner.pos, body.rbrace)) return false
  let width = headerWidth + '; '.length * Math.max(body.list.length - 1, 0)
  if (tape.hasComments(owner.pos, body.rbrace)) width += widthOfComments(original, owner, body)
  for (const statement of body.list) width += tape.measure(statement, () => writeStatement(tape, statement, false))
  return width <= MAX_INLINE_WIDTH
}

/** Those in the header count with the spaces that they bring. */
function widthOfComments(original: Original, { pos, type }: FuncDecl | FuncLit, body: BlockStmt): number {
  let width = 0
  for (const comment of original.groupsBetween(pos, body.rbrace).flatMap(({ list }) => list)) {
    width += byteLength(comment.text)
    if (comment.pos > type.end) continue
    const before = original.text[comment.pos - original.spaceBefore(comment.pos).length - 1]
    width += '([*.'.includes(before) ? 2 : 1
  }
  return width
}

function writeInline(tape: Tape, { lbrace, list, rbrace }: BlockStmt): void {
  tape.write('{', lbrace)
  for (const [index, statement] of list.entries()) {
    if (index > 0) tape.write(';')
    tape.space()
    writeStatement(tape, statement, index === list.length - 1)
  }
  if (list.length > 0) tape.space()
  tape.writeBrace(rbrace, Cling.InlineBrace)
}
