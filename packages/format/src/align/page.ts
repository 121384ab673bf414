import { codePointCount } from '../source/widths'
import { alignTable, type Cell, printRow, type Row } from './table'

/** A level that no margin makes up for. */
export const AT_MARGIN = -1_000_000_000

/** The output, row by row. Rows that have cells wait for the end of their table, and are then aligned. */
export class Page {
  /** The number of the row that is being written. */
  row = 0
  /** Whether that row began inside a token of several lines. It is a table of its own. */
  isAfterVerbatim = false
  private text = ''
  private table: Row[] = []
  private tableHasCells = false
  private level = 0
  private cells: Cell[] | null = null
  private rest = ''

  /** @param margin Added to every row's indentation. */
  constructor(
    private readonly margin: number,
    private readonly isAscii: boolean,
  ) {}

  /** Adds text to the row. If it is the first, the row gets this indentation. */
  write(text: string, level: number): void {
    if (this.rest === '' && this.cells === null) this.level = Math.max(level + this.margin, 0)
    this.rest += text
  }

  /** Ends a cell. A column whose cells are all empty takes no room, unless one is `firm`. */
  endCell(firm: boolean): void {
    this.cells ??= []
    this.cells.push({ text: this.rest, width: this.isAscii ? this.rest.length : codePointCount(this.rest), firm })
    this.rest = ''
    this.tableHasCells = true
  }

  /** Adds a token of several lines. Its later lines are kept as they are, and line up with nothing. */
  writeVerbatim(text: string, level: number): void {
    const firstEnd = text.indexOf('\n')
    const lastStart = text.lastIndexOf('\n') + 1
    this.write(text.slice(0, firstEnd), level)
    this.endRows(1, true)
    this.text += text.slice(firstEnd + 1, lastStart)
    this.level = 0
    this.rest = text.slice(lastStart)
    this.isAfterVerbatim = true
  }

  endRows(count: number, endsTable: boolean): void {
    const { cells, rest } = this
    const level = rest === '' && cells === null ? 0 : this.level
    const isLast = endsTable || this.isAfterVerbatim || count > 1
    this.cells = null
    this.rest = ''
    this.row += count
    if (isLast && cells === null && this.table.length === 0) {
      // Most rows are alone, and need no table.
      this.text += printRow(level, rest)
      this.isAfterVerbatim = false
    } else {
      this.table.push({ level, cells: cells ?? NO_CELLS, rest })
      if (isLast) this.endTable()
    }
    if (count > 1) this.text += count === 2 ? '\n' : '\n'.repeat(count - 1)
  }

  /** The empty row prints as any other, but the columns of its indentation run through it. */
  endRowAndIndentedBlank(level: number): void {
    this.endRows(1, false)
    this.table.push({ level: Math.max(level + this.margin, 0), cells: NO_CELLS, rest: '' })
    this.row++
  }

  finish(): string {
    this.endTable()
    return this.text
  }

  private endTable(): void {
    if (this.tableHasCells) this.text += alignTable(this.table)
    else for (const { level, rest } of this.table) this.text += printRow(level, rest)
    this.table = []
    this.tableHasCells = false
    this.isAfterVerbatim = false
  }
}

const NO_CELLS: readonly Cell[] = []
