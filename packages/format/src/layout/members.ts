// The fields of a struct and the elements of an interface.

import type { Field, FieldList, InterfaceType, StructType } from '@gotc/syntax'
import { writeExpression } from './expressions'
import { writeItems } from './items'
import { writeNames } from './lists'
import { writeBasicLiteral } from './literals'
import { writeSignature } from './signatures'
import type { Tape } from './tape'

/** The widest type that a lone member may have, if it is to stay between its braces. Its names count as one byte. */
const MAX_INLINE_WIDTH = 30

export function writeMembers(tape: Tape, type: StructType | InterfaceType, members: FieldList): void {
  const { opening, list, closing } = members
  const hasComments = tape.hasComments(type.pos, closing)
  const wasInline = opening < 0 ? list.length === 0 : tape.original.onOneLine(opening, closing)
  if (wasInline && !hasComments && tryInline(tape, type, members)) return

  tape.space()
  tape.write('{', opening)
  tape.indent()
  if (hasComments || list.length > 0) tape.breakTable()
  writeItems(tape, list, (member) => {
    if (type.kind === 'StructType') writeField(tape, member, list.length > 1)
    else writeElement(tape, member)
  })
  tape.outdent()
  tape.breakTable()
  tape.write('}', closing)
}

/** `struct{}` or `struct{ x int }`. */
function tryInline(tape: Tape, type: StructType | InterfaceType, { opening, list, closing }: FieldList): boolean {
  if (list.length > 1 || (list.length === 1 && !isShort(tape, list[0]))) return false
  tape.write('{', opening)
  for (const member of list) {
    tape.space()
    if (type.kind === 'InterfaceType') {
      writeElement(tape, member)
    } else {
      writeField(tape, member, false)
    }
    tape.space()
  }
  tape.write('}', closing)
  return true
}

function isShort(tape: Tape, { names, type, tag, comment }: Field): boolean {
  if (tag || comment) return false
  return Math.min(names.length, 1) + tape.measure(type, () => writeExpression(tape, type)) <= MAX_INLINE_WIDTH
}

/** The columns are the names, the type, the tag and the comment. */
export function writeField(tape: Tape, { names, type, tag, comment }: Field, isRow: boolean): void {
  const endCells = (count: number): void => (isRow ? tape.endCells(count) : tape.space())
  if (names.length > 0) {
    writeNames(tape, names, true)
    endCells(1)
  }
  writeExpression(tape, type)
  if (tag) {
    endCells(names.length > 0 ? 2 : 1)
    writeBasicLiteral(tape, tag)
  } else if (comment) {
    tape.endCells(!isRow ? 0 : names.length > 0 ? 1 : 2)
  }
}

export function writeElement(tape: Tape, { names, type }: Field): void {
  if (names.length > 0 && type.kind === 'FuncType') {
    writeNames(tape, names)
    writeSignature(tape, type)
  } else {
    writeExpression(tape, type)
  }
}
