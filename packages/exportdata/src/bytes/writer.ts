/** Appends the format's primitive values to a buffer that grows. */
export class Writer {
  length = 0
  private buffer = new Uint8Array(1024)

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return
    const larger = new Uint8Array(2 * (this.length + count))
    larger.set(this.buffer)
    this.buffer = larger
  }

  /** Seven bits a byte, lowest first; the high bit says that more follow. */
  unsigned(value: number): void {
    this.reserve(8)
    let rest = value
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.buffer[this.length++] = (rest & 0x7f) | 0x80
    this.buffer[this.length++] = rest
  }

  signed(value: number): void {
    this.unsigned(foldSign(value))
  }

  flag(value: boolean): void {
    this.unsigned(value ? 1 : 0)
  }

  string(text: string): void {
    this.unsigned(text.length)
    this.characters(text)
  }

  /** UTF-16 code units, so that any JavaScript string comes back as it was. */
  characters(text: string): void {
    this.reserve(3 * text.length + 8)
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code < 0x80) this.buffer[this.length++] = code
      else this.unsigned(code)
    }
  }

  /** An integer of any size: a small one doubled, or else an odd marker for its sign and its hexadecimal digits. */
  integer(value: number | bigint): void {
    if (value < SMALL_INTEGER && value > -SMALL_INTEGER) {
      this.unsigned(2 * foldSign(Number(value)))
      return
    }
    this.unsigned(value < 0 ? 3 : 1)
    this.string(BigInt(value < 0 ? -value : value).toString(16))
  }

  append(other: Writer): void {
    this.reserve(other.length)
    this.buffer.set(other.bytes, this.length)
    this.length += other.length
  }

  /** A view of what has been written so far. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length)
  }
}

const SMALL_INTEGER = 2 ** 48

/** Maps 0, -1, 1, -2 … to 0, 1, 2, 3 …, so that small values of either sign are short. */
export function foldSign(value: number): number {
  return value < 0 ? -2 * value - 1 : 2 * value
}
