// Elastic columns. The nth cells of neighbouring rows form a column, which is one wider than its widest text. The text
// after a row's last cell is in no column. Each level of indentation counts as an empty cell, so that rows line up
// only where they are indented alike.

import { codePointCount } from '../source/widths'

export interface Cell {
  text: string
  firm: boolean
}

export interface Row {
  level: number
  cells: readonly Cell[]
  rest: string
}

/** A column is shared by the rows that it runs through, so widening it for one widens it for all. */
interface Column {
  width: number
}

const TAB_WIDTH = 8

export function alignTable(rows: readonly Row[]): string {
  let above: Column[] = []
  const columnsOfRows = rows.map((row) => {
    above = joinColumns(row, above)
    return above
  })
  let text = ''
  for (const [index, row] of rows.entries()) text += fill(row, columnsOfRows[index])
  return text
}

function joinColumns({ level, cells }: Row, above: readonly Column[]): Column[] {
  const columns = above.slice(0, level + cells.length)
  while (columns.length < level + cells.length) columns.push({ width: 0 })
  for (const [index, column] of columns.entries()) {
    const cell = index < level ? null : cells[index - level]
    if (cell === null || cell.firm || cell.text !== '') {
      column.width = Math.max(column.width, (cell ? codePointCount(cell.text) : 0) + 1)
    }
  }
  return columns
}

function fill({ level, cells, rest }: Row, columns: readonly Column[]): string {
  let line = ''
  for (let index = 0; index < level; index++) line += '\t'.repeat(Math.ceil(columns[index].width / TAB_WIDTH))
  for (const [index, { text }] of cells.entries()) {
    line += text + ' '.repeat(columns[level + index].width - codePointCount(text))
  }
  return `${rest === '' ? line.trimEnd() : line + rest}\n`
}
