/** Rows up to this wide are always aligned with one another. */
const NARROW = 40

/** How many times wider or narrower than the usual row another may be. */
const TOLERANCE = 2.5

/** The widths of the rows of a table so far. A row that is far off their geometric mean starts a table of its own. */
export class RowWidths {
  private previous = 0
  private count = 0
  private sumOfLogarithms = 0

  /** A width of 0 stands for an element of several lines, which is aligned with nothing. */
  accepts(width: number): boolean {
    if (width === 0 || this.previous === 0) return false
    if (this.count === 0 || (width <= NARROW && this.previous <= NARROW)) return true
    const ratio = width / roughPower(this.sumOfLogarithms / this.count)
    return TOLERANCE * ratio > 1 && ratio < TOLERANCE
  }

  add(width: number): void {
    this.previous = width
    if (width === 0) return
    this.count++
    this.sumOfLogarithms += roughLogarithm(width)
  }

  clear(): void {
    this.count = 0
    this.sumOfLogarithms = 0
  }
}

/** To the base 2: exact at its powers, and straight between them. gofmt's mean is this rough, as its output shows. */
function roughLogarithm(width: number): number {
  const whole = 31 - Math.clz32(width)
  return whole + width / (1 << whole) - 1
}

function roughPower(logarithm: number): number {
  const whole = Math.floor(logarithm)
  return (1 + (logarithm - whole)) * (1 << whole)
}
