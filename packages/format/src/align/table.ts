// Elastic columns. The nth cells of neighbouring rows form a column, which is one wider than its widest text. The text
// after a row's last cell is in no column. Each level of indentation counts as an empty cell, so that rows line up
// only where they are indented alike.

export interface Cell {
  text: string
  /** In code points. */
  width: number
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

const tabs = repeater('\t')
const spaces = repeater(' ')

/** A row that is aligned with nothing. */
export function printRow(level: number, text: string): string {
  return text === '' ? '\n' : `${tabs(level) + text}\n`
}

export function alignTable(rows: readonly Row[]): string {
  const columnsOfRows: Column[][] = []
  let columns: Column[] = []
  for (const row of rows) {
    columns = joinColumns(row, columns)
    columnsOfRows.push(columns)
  }
  let text = ''
  for (let index = 0; index < rows.length; index++) text += fill(rows[index], columnsOfRows[index])
  return text
}

function joinColumns({ level, cells }: Row, above: Column[]): Column[] {
  const count = level + cells.length
  const columns = above.length === count ? above : above.slice(0, count)
  while (columns.length < count) columns.push({ width: 0 })
  for (let index = 0; index < level; index++) columns[index].width ||= 1
  for (let index = 0; index < cells.length; index++) {
    const { width, firm } = cells[index]
    const column = columns[level + index]
    if (firm || width > 0) column.width = Math.max(column.width, width + 1)
  }
  return columns
}

function fill({ level, cells, rest }: Row, columns: readonly Column[]): string {
  let indentation = 0
  for (let index = 0; index < level; index++) indentation += Math.ceil(columns[index].width / TAB_WIDTH)
  let line = tabs(indentation)
  for (let index = 0; index < cells.length; index++) {
    line += cells[index].text + spaces(columns[level + index].width - cells[index].width)
  }
  return `${rest === '' ? line.trimEnd() : line + rest}\n`
}

/** `String.repeat` is slow for the short runs that nearly every row needs. */
function repeater(character: string): (count: number) => string {
  const short = Array.from({ length: 32 }, (_, count) => character.repeat(count))
  return (count) => (count < short.length ? short[count] : character.repeat(count))
}
