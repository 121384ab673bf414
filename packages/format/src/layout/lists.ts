// Lists of expressions. They break where the author broke them, and nowhere else.

import { type Expr, type Ident, NO_POS } from '@gotc/syntax'
import { NO_LINE } from '../source/original'
import { OUTERMOST, writeExpression } from './expressions'
import { writeKey } from './literals'
import type { Piece } from './piece'
import { RowWidths } from './row-widths'
import { TALL, type Tape } from './tape'

export interface ListStyle {
  /** The token before the list. A line break after it is kept. */
  opening?: number
  /** The bracket after the list. A line break before it is kept, with a comma. */
  closing?: number
  /** Whether the list is joined to `closing` even so. */
  noComma?: boolean
  /** Whether the caller has seen to the indentation of later lines. */
  flush?: boolean
}

export function writeList(tape: Tape, list: readonly Expr[], depth: number, style: ListStyle = {}): void {
  if (list.length === 0) return
  const { opening = NO_POS } = style
  if (tape.original.onOneLine(opening, list[list.length - 1].end)) writeOnOneLine(tape, list, depth)
  else if (list.length === 1 && opening < 0) writeExpression(tape, list[0], depth)
  else writeRows(tape, list, depth, style)
}

export function writeNames(tape: Tape, names: readonly Ident[], flush = false): void {
  if (names.length === 1) tape.write(names[0].name, names[0].pos)
  else writeRows(tape, names, OUTERMOST, { flush })
}

function writeOnOneLine(tape: Tape, list: readonly Expr[], depth: number): void {
  for (let index = 0; index < list.length; index++) {
    if (index > 0) writeInlineComma(tape, list[index].pos)
    writeExpression(tape, list[index], depth)
  }
}

/** The tree does not record commas. Placing one at the next element keeps comments on its left: `a /* … *\/, b`. */
export function writeInlineComma(tape: Tape, next: number): void {
  tape.write(',', next)
  tape.space()
}

function writeRows(tape: Tape, list: readonly Expr[], depth: number, style: ListStyle): void {
  const { original } = tape
  const { opening = NO_POS, closing = NO_POS, flush = false } = style
  const isBracketed = opening >= 0 && closing >= 0
  const widths = new RowWidths()
  let indented = false
  let previousLine = original.line(opening)
  let previousStartedRow = true

  for (let index = 0; index < list.length; index++) {
    const element = list[index]
    const line = original.line(element.pos)
    let breaks = index > 0 || opening >= 0 ? tape.breaksBefore(element.pos) : 0
    // An element with no position does as its neighbours do.
    if (line === NO_LINE && isBracketed) breaks = (index > 0 ? previousStartedRow : isOpen(tape, list, closing)) ? 1 : 0
    const isBelow = breaks > 0 || (previousLine !== NO_LINE && previousLine < line)
    if (index > 0) tape.write(',', isBelow ? NO_POS : element.pos)
    if (breaks > 0) {
      if (!indented && !flush) tape.indent()
      indented = !flush
      tape.break(breaks)
    } else if (index > 0) {
      tape.space()
    }

    const first: Piece = tape.next
    const width = writeElement(tape, element, depth, isBracketed, isBelow && list.length > 1)
    if (breaks > 0) {
      first.endsTable = !previousStartedRow || !widths.accepts(width)
      if (first.endsTable || breaks > 1) widths.clear()
    }
    widths.add(width)
    previousLine = line
    previousStartedRow = breaks > 0
  }

  const closesBelow = !style.noComma && tape.breaksBefore(closing) > 0
  if (closesBelow) tape.write(',')
  if (indented) tape.outdent()
  if (closesBelow) tape.breakTable()
}

/** Whether the first element that has a position starts a line, or failing that, the closing bracket. */
function isOpen(tape: Tape, list: readonly Expr[], closing: number): boolean {
  return tape.breaksBefore(list.find((element) => element.pos >= 0)?.pos ?? closing) > 0
}

/** Gives the width that decides whether the element is aligned with its neighbours, or 0 if it never is. */
function writeElement(tape: Tape, element: Expr, depth: number, isBracketed: boolean, isRow: boolean): number {
  const start = tape.width
  if (element.kind !== 'KeyValueExpr') {
    writeExpression(tape, element, depth)
    if (!isBracketed || isTall(tape, element, start)) return 0
    // It is measured as if it stood alone, with the spaces that its depth takes from its operators.
    return depth === OUTERMOST && tape.widthSince(start) < TALL ? tape.widthSince(start) : measure(tape, element)
  }

  writeKey(tape, element)
  const keyWidth = tape.width - start - ':'.length
  const isCell = isRow && isBracketed
  const value = tape.next
  if (isCell) tape.endCells(1)
  else tape.space()
  writeExpression(tape, element.value)
  if (isBracketed && !isTall(tape, element, start)) return keyWidth
  if (isCell) {
    value.cells = 0
    value.spaces = 1
  }
  return 0
}

/** Whether an element, written since the tape was `start` wide, would take several lines even without its comments. */
function isTall(tape: Tape, element: Expr, start: number): boolean {
  if (tape.widthSince(start) < TALL) return false
  const { pos, end } = element
  return !(tape.original.onOneLine(pos, end) && tape.hasComments(pos, end)) || measure(tape, element) >= TALL
}

function measure(tape: Tape, element: Expr): number {
  return tape.measure(element, () => writeExpression(tape, element))
}
