import { damaged } from '../error'

/** How many characters go to `String.fromCharCode` at once; each takes a slot of the stack. */
const BATCH = 2048
const HEXADECIMAL = /^[\da-f]+$/

/** Reads what a `Writer` wrote, and never past `end`. */
export class Reader {
  constructor(
    readonly bytes: Uint8Array,
    public offset: number,
    readonly end: number,
  ) {}

  copy(): Reader {
    return new Reader(this.bytes, this.offset, this.end)
  }

  unsigned(): number {
    if (this.offset >= this.end) throw damaged('a value is cut short')
    const first = this.bytes[this.offset++]
    return first < 0x80 ? first : this.continued(first & 0x7f)
  }

  private continued(lowBits: number): number {
    let value = lowBits
    for (let scale = 0x80; this.offset < this.end && scale < 2 ** 50; scale *= 0x80) {
      const byte = this.bytes[this.offset++]
      value += (byte & 0x7f) * scale
      if (byte < 0x80) return value
    }
    throw damaged('a number does not end')
  }

  signed(): number {
    return unfoldSign(this.unsigned())
  }

  flag(): boolean {
    return this.unsigned() !== 0
  }

  /** The length of a list. Each item takes a byte at least, which bounds what damage can make us allocate. */
  count(): number {
    const count = this.unsigned()
    if (count > this.end - this.offset) throw damaged('a list is cut short')
    return count
  }

  list<T>(readItem: () => T): T[] {
    const items: T[] = []
    for (let remaining = this.count(); remaining > 0; remaining--) items.push(readItem())
    return items
  }

  /** One of `choices`, by its index. */
  choice<T>(choices: readonly T[]): T {
    const index = this.unsigned()
    if (index >= choices.length) throw damaged('an index is out of range')
    return choices[index]
  }

  string(): string {
    return this.characters(this.unsigned())
  }

  characters(length: number): string {
    let text = ''
    for (let done = 0; done < length; done += BATCH) {
      const codes: number[] = []
      for (let remaining = Math.min(BATCH, length - done); remaining > 0; remaining--) codes.push(this.unsigned())
      text += String.fromCharCode(...codes)
    }
    return text
  }

  integer(): number | bigint {
    const marker = this.unsigned()
    if (marker % 2 === 0) return unfoldSign(marker / 2)
    const digits = this.string()
    if (!HEXADECIMAL.test(digits)) throw damaged('an integer is malformed')
    return marker === 1 ? BigInt(`0x${digits}`) : -BigInt(`0x${digits}`)
  }
}

export function unfoldSign(value: number): number {
  return value % 2 === 0 ? value / 2 : -(value + 1) / 2
}
