import { type BlockStmt, type FuncDecl, type FuncLit, forEachChild, type Node, type Stmt } from '@gotc/syntax'
import { byteLength } from '../source/widths'
import { Cling } from './piece'
import { writeParameters, writeSignature } from './signatures'
import { writeBlock, writeStatement } from './statements'
import { TALL, type Tape } from './tape'

/** A function that was written on one line stays so up to this many statements and bytes, not counting its braces. */
const MAX_INLINE_STATEMENTS = 5
const MAX_INLINE_WIDTH = 100
const TOO_WIDE = MAX_INLINE_WIDTH + 1

export function writeFunctionDeclaration(tape: Tape, node: FuncDecl): void {
  tape.noteDoc(node.doc)
  tape.write('func', node.pos)
  // A declaration has one byte less room than a literal.
  const start = { width: tape.width, column: tape.column - 'func '.length }
  tape.space()
  if (node.recv) {
    writeParameters(tape, node.recv, 'parameters')
    tape.space()
  }
  tape.write(node.name.name, node.name.pos)
  writeSignature(tape, node.type)
  if (node.body) writeBody(tape, node, node.body, start)
}

export function writeFunctionLiteral(tape: Tape, node: FuncLit): void {
  tape.write('func', node.pos)
  const start = { width: tape.width, column: tape.column - 'func'.length }
  writeSignature(tape, node.type)
  writeBody(tape, node, node.body, start)
}

/** Where the header began, by the tape's measures. */
interface Start {
  width: number
  column: number
}

function writeBody(tape: Tape, owner: FuncDecl | FuncLit, body: BlockStmt, start: Start): void {
  const outer = tape.cling
  tape.cling = Cling.None
  if (fitsOnLine(tape, owner, body, start)) {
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

function fitsOnLine(tape: Tape, owner: FuncDecl | FuncLit, body: BlockStmt, start: Start): boolean {
  if (body.lbrace < 0 || body.rbrace < 0) {
    return body.list.length === 0 && tape.widthSince(start.width) < TALL && tape.column - start.column < TOO_WIDE
  }
  if (!tape.original.onOneLine(owner.pos, body.lbrace)) return false
  // A header that the layout broke counts by how far right of its start it ends, which may be less than nothing.
  let width = tape.column - start.column
  if (tape.widthSince(start.width) < TALL) width += widthOfComments(tape, owner.pos, owner.type.end, true)
  return width + widthOfBody(tape, owner.type.end, body) <= MAX_INLINE_WIDTH
}

function widthOfBody(tape: Tape, headerEnd: number, { lbrace, list, rbrace }: BlockStmt): number {
  if (list.length > MAX_INLINE_STATEMENTS || !tape.original.onOneLine(lbrace, rbrace)) return TOO_WIDE
  let width = widthOfComments(tape, headerEnd, rbrace, false)
  for (const [index, statement] of list.entries()) {
    if (width >= TOO_WIDE) break
    const measured = hasTooManyNames(statement)
      ? TOO_WIDE
      : tape.measure(statement, () => writeStatement(tape, statement))
    width += Math.min(measured, TOO_WIDE) + (index > 0 ? '; '.length : 0)
  }
  return width
}

/** Each takes a byte at least. This spares deeply nested functions a trial within a trial, and the stack that takes. */
function hasTooManyNames(statement: Stmt): boolean {
  if (statement.end - statement.pos < TOO_WIDE) return false
  let count = 0
  const pending: Node[] = [statement]
  for (let node = pending.pop(); node && count < TOO_WIDE; node = pending.pop()) {
    if (node.kind === 'Ident' || node.kind === 'FuncLit') count++
    forEachChild(node, (child) => pending.push(child))
  }
  return count >= TOO_WIDE
}

function widthOfComments(tape: Tape, from: number, to: number, withSpaces: boolean): number {
  if (!tape.hasComments(from, to)) return 0
  const { original } = tape
  let width = 0
  for (const { pos, text } of original.groupsBetween(from, to).flatMap(({ list }) => list)) {
    width += byteLength(text)
    if (withSpaces) width += '([*.'.includes(original.text[pos - original.spaceBefore(pos).length - 1]) ? 2 : 1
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
