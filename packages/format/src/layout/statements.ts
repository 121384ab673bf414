import {
  type AssignStmt,
  type BlockStmt,
  type Expr,
  type LabeledStmt,
  NO_POS,
  type ReturnStmt,
  type Stmt,
  Token,
  tokenText,
  unparen,
} from '@gotc/syntax'
import { writeControl } from './control'
import { writeGeneralDeclaration } from './declarations'
import { OUTERMOST, writeExpression } from './expressions'
import { writeList } from './lists'
import type { Piece } from './piece'
import type { Tape } from './tape'

export function writeBlock(tape: Tape, block: BlockStmt): void {
  tape.write('{', block.lbrace)
  tape.indent()
  writeStatements(tape, block.list)
  tape.outdent()
  writeClosingBrace(tape, block)
}

export function writeClosingBrace(tape: Tape, { rbrace }: BlockStmt): void {
  tape.breakTable(tape.breaksBefore(rbrace, 1))
  tape.write('}', rbrace)
}

/** Writes each statement on a new line. */
export function writeStatements(tape: Tape, list: readonly Stmt[], endsBlock = true): void {
  let previous: Piece | null = null
  let written = 0
  for (const statement of list) {
    if (statement.kind === 'EmptyStmt') continue
    tape.break(tape.breaksBefore(statement.pos, 1))
    if (previous === null || statement.kind === 'CaseClause' || statement.kind === 'CommClause') {
      tape.next.endsTable = true
    }
    tape.next.previousItem = previous
    written++
    previous = writeStatement(tape, statement, endsBlock && written === list.length)
  }
}

/** Gives the statement's first piece after any labels. `isLast` tells that a closing brace follows. */
export function writeStatement(tape: Tape, node: Stmt, isLast = false): Piece {
  const first = tape.next
  switch (node.kind) {
    case 'ExprStmt':
      writeExpression(tape, node.x)
      break
    case 'AssignStmt':
      writeAssignment(tape, node)
      break
    case 'ReturnStmt':
      writeReturn(tape, node)
      break
    case 'DeclStmt':
      writeGeneralDeclaration(tape, node.decl)
      break
    case 'IncDecStmt':
      writeExpression(tape, node.x, OUTERMOST + 1)
      tape.write(tokenText(node.tok), node.tokPos)
      break
    case 'SendStmt':
      writeExpression(tape, node.chan)
      writeSpaced(tape, '<-', node.arrow)
      writeExpression(tape, node.value)
      break
    case 'GoStmt':
    case 'DeferStmt':
      tape.write(node.kind === 'GoStmt' ? 'go' : 'defer', node.pos)
      tape.space()
      writeExpression(tape, node.call)
      break
    case 'BranchStmt':
      tape.write(tokenText(node.tok), node.pos)
      if (node.label) {
        tape.space()
        writeExpression(tape, node.label)
      }
      break
    case 'BlockStmt':
      writeBlock(tape, node)
      break
    case 'LabeledStmt':
      return writeLabeled(tape, node, isLast)
    case 'EmptyStmt':
      tape.moveTo(node.pos)
      break
    case 'BadStmt':
      tape.write(node.kind, node.pos)
      break
    default:
      writeControl(tape, node, isLast)
  }
  return first
}

export function writeSpaced(tape: Tape, text: string, pos: number = NO_POS): void {
  tape.space()
  tape.write(text, pos)
  tape.space()
}

function writeAssignment(tape: Tape, { lhs, tok, tokPos, rhs, pos }: AssignStmt): void {
  const depth = lhs.length > 1 && rhs.length > 1 ? OUTERMOST + 1 : OUTERMOST
  tape.moveTo(pos)
  writeList(tape, lhs, depth, { opening: pos, closing: tokPos, noComma: true })
  writeSpaced(tape, tokenText(tok), tokPos)
  writeList(tape, rhs, depth, { opening: tokPos })
}

function writeReturn(tape: Tape, { pos, results }: ReturnStmt): void {
  tape.write('return', pos)
  if (results.length === 0) return
  tape.space()
  const flush = isStaggered(tape, results)
  if (flush) tape.indent()
  writeList(tape, results, OUTERMOST, { flush })
  if (flush) tape.outdent()
}

/** Whether results are indented as a whole: if one starts a line, or if several, literals aside, take more than one. */
function isStaggered({ original }: Tape, results: readonly Expr[]): boolean {
  if (results.length < 2 || results.some((result) => result.pos < 0)) return false
  const isBroken = (from: number, to: number): boolean => original.line(from) < original.line(to)
  return (
    results.some((result, index) => index > 0 && isBroken(results[index - 1].end, result.pos)) ||
    results.filter((result) => isBroken(result.pos, result.end) && !isLiteral(result)).length > 1
  )
}

/** `T{…}` or `&T{…}`. */
function isLiteral(result: Expr): boolean {
  const node = unparen(result)
  return (node.kind === 'UnaryExpr' && node.op === Token.And ? unparen(node.x) : node).kind === 'CompositeLit'
}

function writeLabeled(tape: Tape, { label, colon, stmt }: LabeledStmt, isLast: boolean): Piece {
  // A long label would widen the indentation of the rows above.
  tape.next.endsTable = true
  tape.outdent()
  tape.write(label.name, label.pos)
  tape.write(':', colon)
  tape.indent()
  if (stmt.kind !== 'EmptyStmt') {
    tape.breakTable(tape.breaksBefore(stmt.pos, 1))
    return writeStatement(tape, stmt, isLast)
  }
  if (isLast) {
    tape.moveTo(stmt.pos)
    return tape.next
  }
  tape.break()
  const semicolon = tape.next
  tape.write(';', stmt.pos)
  return semicolon
}
