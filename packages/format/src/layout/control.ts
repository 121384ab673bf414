// `if`, `for`, `switch` and `select`.

import {
  type BlockStmt,
  type CaseClause,
  type CommClause,
  type Expr,
  type ForStmt,
  type IfStmt,
  type RangeStmt,
  type SelectStmt,
  type Stmt,
  type SwitchStmt,
  type TypeSwitchStmt,
  tokenText,
} from '@gotc/syntax'
import { OUTERMOST, writeExpression } from './expressions'
import { withoutHeaderParentheses } from './headers'
import { writeList } from './lists'
import { writeBlock, writeClosingBrace, writeSpaced, writeStatement, writeStatements } from './statements'
import type { Tape } from './tape'

type Control = IfStmt | ForStmt | RangeStmt | SwitchStmt | TypeSwitchStmt | SelectStmt | CaseClause | CommClause

export function writeControl(tape: Tape, node: Control, isLast: boolean): void {
  switch (node.kind) {
    case 'IfStmt':
      writeIf(tape, node)
      break
    case 'ForStmt':
      writeFor(tape, node)
      break
    case 'RangeStmt':
      writeRange(tape, node)
      break
    case 'SwitchStmt':
      writeOpening(tape, 'switch', node.pos, node.init)
      writeCondition(tape, node.tag)
      writeClauses(tape, node.body)
      break
    case 'TypeSwitchStmt':
      writeOpening(tape, 'switch', node.pos, node.init)
      writeStatement(tape, node.assign)
      tape.space()
      writeClauses(tape, node.body)
      break
    case 'SelectStmt':
      writeSelect(tape, node)
      break
    default:
      writeClause(tape, node, isLast)
  }
}

/** Writes `if … else if …` in a loop, since generated chains have no bound. */
function writeIf(tape: Tape, first: IfStmt): void {
  let branch: IfStmt['else'] = first
  while (branch?.kind === 'IfStmt') {
    writeOpening(tape, 'if', branch.pos, branch.init)
    writeCondition(tape, branch.cond)
    writeBlock(tape, branch.body)
    branch = branch.else
    if (branch) writeSpaced(tape, 'else')
  }
  if (branch) writeStatement(tape, branch)
}

function writeOpening(tape: Tape, keyword: string, pos: number, init: Stmt | null): void {
  tape.write(keyword, pos)
  tape.space()
  if (!init) return
  writeStatement(tape, init)
  writeSemicolon(tape)
}

function writeSemicolon(tape: Tape): void {
  tape.write(';')
  tape.space()
}

function writeCondition(tape: Tape, condition: Expr | null): void {
  if (!condition) return
  writeExpression(tape, withoutHeaderParentheses(condition))
  tape.space()
}

function writeFor(tape: Tape, { pos, init, cond, post, body }: ForStmt): void {
  writeOpening(tape, 'for', pos, init)
  if (init || post) {
    if (!init) writeSemicolon(tape)
    if (cond) writeExpression(tape, withoutHeaderParentheses(cond))
    writeSemicolon(tape)
    if (post) {
      writeStatement(tape, post)
      tape.space()
    }
  } else {
    writeCondition(tape, cond)
  }
  writeBlock(tape, body)
}

function writeRange(tape: Tape, { pos, key, value, tok, tokPos, x, body }: RangeStmt): void {
  writeOpening(tape, 'for', pos, null)
  if (key) {
    writeExpression(tape, key)
    for (const variable of value?.kind === 'TupleLit' ? value.elts : value ? [value] : []) {
      tape.write(',', variable.pos)
      tape.space()
      writeExpression(tape, variable)
    }
    writeSpaced(tape, tokenText(tok), tokPos)
  }
  tape.write('range')
  tape.space()
  writeCondition(tape, x)
  writeBlock(tape, body)
}

function writeSelect(tape: Tape, { pos, body }: SelectStmt): void {
  writeOpening(tape, 'select', pos, null)
  if (body.list.length > 0 || tape.hasComments(pos, body.rbrace)) {
    writeClauses(tape, body)
  } else {
    tape.write('{', body.lbrace)
    tape.write('}', body.rbrace)
  }
}

function writeClauses(tape: Tape, body: BlockStmt): void {
  tape.write('{', body.lbrace)
  writeStatements(tape, body.list)
  writeClosingBrace(tape, body)
}

function writeClause(tape: Tape, clause: CaseClause | CommClause, isLast: boolean): void {
  const isDefault = clause.kind === 'CaseClause' ? clause.list.length === 0 : clause.comm === null
  tape.write(isDefault ? 'default' : 'case', clause.pos)
  if (!isDefault) tape.space()
  if (clause.kind === 'CaseClause') {
    writeList(tape, clause.list, OUTERMOST, { opening: clause.pos, closing: clause.colon, noComma: true })
  } else if (clause.comm) {
    writeStatement(tape, clause.comm)
  }
  tape.write(':', clause.colon)
  tape.indent()
  writeStatements(tape, clause.body, isLast)
  tape.outdent()
}
