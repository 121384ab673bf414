import { printable } from './printable'
import { columnsOf, isTerminal, STDERR, write } from './streams'

/** A run shorter than this shows no progress. */
const QUIET_MS = 400
const REDRAW_MS = 80
const BAR_CELLS = 20
const ERASE_LINE = '\r\x1b[K'

/** One line on a terminal that tells how far a long run has come. */
export class ProgressLine {
  private readonly enabled = isTerminal(STDERR) && process.env.TERM !== 'dumb'
  private nextDraw = Date.now() + QUIET_MS
  private drawn = false

  update(done: number, total: number, latest: string): void {
    if (!this.enabled || Date.now() < this.nextDraw) return
    this.nextDraw = Date.now() + REDRAW_MS
    this.drawn = true
    // A line that wraps could not be erased.
    const bar = '#'.repeat(Math.round((BAR_CELLS * done) / Math.max(total, 1))).padEnd(BAR_CELLS, '-')
    write(STDERR, ERASE_LINE + `${bar} [${done}/${total}] ${printable(latest)}`.slice(0, columnsOf(STDERR) - 1))
  }

  clear(): void {
    if (this.drawn) write(STDERR, ERASE_LINE)
    this.drawn = false
  }
}
