import {
  type Decl,
  type File,
  type GenDecl,
  type ImportSpec,
  NO_POS,
  type Spec,
  Token,
  type TypeSpec,
  tokenText,
  type ValueSpec,
} from '@gotc/syntax'
import { tidyImportPath } from '../tidy/import-paths'
import { OUTERMOST, writeExpression } from './expressions'
import { writeFunctionDeclaration } from './functions'
import { writeItems } from './items'
import { writeList, writeNames } from './lists'
import { writeParameters } from './signatures'
import type { Tape } from './tape'

export function writeFile(tape: Tape, file: File): void {
  tape.noteDoc(file.doc)
  tape.write('package', file.package)
  tape.space()
  writeExpression(tape, file.name)
  writeDeclarations(tape, file.decls)
}

/** An empty line sets off a declaration that has a doc comment, or another keyword than the one before. */
export function writeDeclarations(tape: Tape, list: readonly Decl[]): void {
  let previous: Decl | null = null
  for (const node of list) {
    const isSetOff = !previous || keywordOf(node) !== keywordOf(previous) || node.kind === 'BadDecl' || node.doc
    tape.break(tape.breaksBefore(node.pos, isSetOff || node.pos < 0 || (previous && previous.pos < 0) ? 2 : 1))
    tape.next.endsTable = node.kind === 'FuncDecl' && !tape.original.onOneLine(node.pos, node.end)
    writeDeclaration(tape, node)
    previous = node
  }
}

function keywordOf(node: Decl): Token {
  return node.kind === 'GenDecl' ? node.tok : Token.Func
}

export function writeDeclaration(tape: Tape, node: Decl): void {
  if (node.kind === 'GenDecl') writeGeneralDeclaration(tape, node)
  else if (node.kind === 'FuncDecl') writeFunctionDeclaration(tape, node)
  else tape.write(node.kind, node.pos)
}

export function writeGeneralDeclaration(tape: Tape, { pos, doc, tok, lparen, specs, rparen }: GenDecl): void {
  tape.noteDoc(doc)
  tape.write(tokenText(tok), pos)
  tape.space()
  if (lparen === NO_POS && specs.length === 1 && !specs[0].doc) {
    writeSpec(tape, specs[0])
    tape.noteLineComment(specs[0].comment)
    return
  }
  tape.write('(', lparen)
  if (specs.length > 0) {
    tape.indent()
    tape.breakTable()
    const hasTypeColumn = findTypeColumns(specs)
    writeItems(tape, specs, (spec, index) => {
      if (specs.length === 1 && spec.kind === 'ValueSpec') writeValueSpec(tape, spec, true)
      else if (specs.length === 1 || spec.kind === 'ImportSpec') writeSpec(tape, spec)
      else if (spec.kind === 'TypeSpec') writeTypeSpec(tape, spec, true)
      else writeValueRow(tape, spec, hasTypeColumn[index])
    })
    tape.outdent()
    tape.breakTable()
  }
  tape.write(')', rparen)
}

export function writeSpec(tape: Tape, spec: Spec): void {
  if (spec.kind === 'ImportSpec') writeImportSpec(tape, spec)
  else if (spec.kind === 'TypeSpec') writeTypeSpec(tape, spec, false)
  else writeValueSpec(tape, spec, false)
}

function writeImportSpec(tape: Tape, { name, path }: ImportSpec): void {
  if (name) {
    writeExpression(tape, name)
    tape.space()
  }
  tape.writeRaw(tidyImportPath(path.value), path.pos)
}

function writeTypeSpec(tape: Tape, { name, typeParams, assign, type }: TypeSpec, isRow: boolean): void {
  writeExpression(tape, name)
  if (typeParams) writeParameters(tape, typeParams, 'type parameters of a type')
  if (isRow) tape.endCells(1)
  else tape.space()
  if (assign !== NO_POS) {
    tape.write('=')
    tape.space()
  }
  writeExpression(tape, type)
}

function writeValueSpec(tape: Tape, spec: ValueSpec, isInGroup: boolean): void {
  writeNames(tape, spec.names, isInGroup)
  if (spec.type) {
    tape.space()
    writeExpression(tape, spec.type)
  }
  if (spec.values.length > 0) {
    tape.space()
    writeValues(tape, spec)
  }
}

/** The columns are the names, the type, the values and the comment. */
function writeValueRow(tape: Tape, spec: ValueSpec, hasTypeColumn: boolean): void {
  let cellsBeforeComment = 3
  writeNames(tape, spec.names, true)
  if (spec.type || hasTypeColumn) {
    tape.endCells(1)
    cellsBeforeComment--
  }
  if (spec.type) writeExpression(tape, spec.type)
  if (spec.values.length > 0) {
    tape.endCells(1)
    cellsBeforeComment--
    writeValues(tape, spec)
  }
  if (spec.comment) tape.endCells(cellsBeforeComment)
}

function writeValues(tape: Tape, { values }: ValueSpec): void {
  tape.write('=')
  tape.space()
  writeList(tape, values, OUTERMOST)
}

/** In a run of specs with values, all leave room for a type if any has one. */
function findTypeColumns(specs: readonly Spec[]): boolean[] {
  const columns = specs.map(() => false)
  let unfilled = 0
  let hasType = false
  for (const [index, spec] of specs.entries()) {
    const isInRun = spec.kind === 'ValueSpec' && spec.values.length > 0
    hasType = isInRun && (hasType || spec.type !== null)
    if (hasType) columns.fill(true, unfilled, index + 1)
    if (hasType || !isInRun) unfilled = index + 1
  }
  return columns
}
