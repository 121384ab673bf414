import { type Expr, type FieldList, type FuncType, NO_POS, unparen } from '@gotc/syntax'
import { mustBeType } from '@gotc/syntax/internal'
import { NO_LINE } from '../source/original'
import { writeExpression } from './expressions'
import { writeNames } from './lists'
import type { Tape } from './tape'

type Role = 'parameters' | 'components' | 'type parameters of a function' | 'type parameters of a type'

export function writeSignature(tape: Tape, { typeParams, params, results }: FuncType): void {
  if (typeParams) writeParameters(tape, typeParams, 'type parameters of a function')
  writeParameters(tape, params, 'parameters')
  if (!results || results.list.length === 0) return
  tape.space()
  const [first] = results.list
  const type = results.list.length === 1 && first.names.length === 0 ? unparen(first.type) : null
  if (type && type.kind !== 'TupleType') writeExpression(tape, type)
  else writeParameters(tape, results, 'parameters')
}

export function writeParameters(tape: Tape, fields: FieldList, role: Role): void {
  const { original } = tape
  const isSquare = role !== 'parameters' && role !== 'components'
  tape.write(isSquare ? '[' : '(', fields.opening)
  let indented = false
  let previousLine = original.line(fields.opening)
  const isBelow = (pos: number): boolean => previousLine !== NO_LINE && previousLine < original.line(pos)

  for (const [index, { pos, end, names, type }] of fields.list.entries()) {
    if (index > 0) tape.write(',', isBelow(pos) ? NO_POS : pos)
    const breaks = isBelow(pos) ? tape.breaksBefore(pos) : 0
    if (breaks > 0) {
      if (!indented) tape.indent()
      indented = true
      tape.breakTable(breaks)
    } else if (index > 0) {
      tape.space()
    }
    if (names.length > 0) {
      writeNames(tape, names, indented)
      tape.space()
    }
    writeExpression(tape, unparen(type))
    previousLine = original.line(end)
  }

  if (fields.list.length > 0 && isBelow(fields.closing)) {
    tape.write(',')
    const breaks = tape.breaksBefore(fields.closing)
    if (breaks > 0) tape.breakTable(breaks)
  } else if (needsTrailingComma(fields, role)) {
    tape.write(',')
  }
  if (indented) tape.outdent()
  tape.write(isSquare ? ']' : ')', fields.closing)
}

/** Without their commas, `(int,)` is just `int`, and `type T[P *C,] …` declares an array. */
function needsTrailingComma({ list }: FieldList, role: Role): boolean {
  if (list.length !== 1) return false
  const [{ names, type }] = list
  if (role === 'components') return names.length === 0 && type.kind !== 'Ellipsis'
  return role === 'type parameters of a type' && names.length === 1 && continuesName(unparen(type))
}

/** Whether a name and then this constraint could be read as an expression. */
function continuesName(constraint: Expr): boolean {
  let first = constraint
  for (; first.kind === 'BinaryExpr'; first = first.x) if (mustBeType(first.y)) return false
  if (first.kind === 'TupleType') return true
  return (first.kind === 'StarExpr' || first.kind === 'ParenExpr') && !mustBeType(first.x)
}
