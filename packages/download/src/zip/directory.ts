/**
 * The central directory of a zip. Libraries that read zips do not tell an entry's file mode, or that a name comes
 * twice, and both are grounds for refusing a module.
 */
import { Refusal } from '../refusal'

export interface ZipEntry {
  readonly name: string
  readonly isCompressed: boolean
  /** Whether its mode is that of a link, a device or the like. */
  readonly isIrregular: boolean
  /** The size that it claims to expand to. */
  readonly size: number
  readonly data: Uint8Array
}

const END = { signature: 0x06054b50, length: 22, count: 10, start: 16 }
const LOCATOR_64 = { signature: 0x07064b50, length: 20, end: 8 }
const END_64 = { signature: 0x06064b50, count: 32, start: 48 }
const CENTRAL = {
  signature: 0x02014b50,
  length: 46,
  system: 5,
  flags: 8,
  method: 10,
  storedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  mode: 40,
  local: 42,
}
const LOCAL = { signature: 0x04034b50, length: 30, nameLength: 26, extraLength: 28 }

const MAX_COMMENT_LENGTH = 0xffff
/** Stands for a number that is given in the zip64 field. */
const WIDE = 0xffffffff
const ZIP64_FIELD = 1
const ENCRYPTED = 1
const [STORED, DEFLATED] = [0, 8]
const SYSTEMS_WITH_MODES = [3, 19]
const FILE_TYPE = 0o170000
const PLAIN_TYPES = [0, 0o100000, 0o040000]

export function readDirectory(zip: Uint8Array): ZipEntry[] {
  try {
    return new ZipReader(zip).entries()
  } catch (error) {
    throw error instanceof RangeError ? damaged('it is cut short') : error
  }
}

export function damaged(defect: string): Refusal {
  return new Refusal(`the zip is damaged: ${defect}`)
}

class ZipReader {
  private readonly view: DataView
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true })

  constructor(private readonly zip: Uint8Array) {
    this.view = new DataView(zip.buffer, zip.byteOffset, zip.length)
  }

  entries(): ZipEntry[] {
    const { count, start } = this.extent()
    const entries: ZipEntry[] = []
    for (let at = start; entries.length < count; ) {
      this.expect(at, CENTRAL.signature)
      entries.push(this.entry(at))
      const lengths = [CENTRAL.nameLength, CENTRAL.extraLength, CENTRAL.commentLength]
      at = lengths.reduce((end, field) => end + this.short(at + field), at + CENTRAL.length)
    }
    return entries
  }

  private extent(): { count: number; start: number } {
    let end = this.zip.length - END.length
    const earliest = Math.max(0, end - MAX_COMMENT_LENGTH)
    while (end >= earliest && this.word(end) !== END.signature) end--
    if (end < earliest) throw new Refusal('what the proxy sent is not a zip')
    const locator = end - LOCATOR_64.length
    if (locator < 0 || this.word(locator) !== LOCATOR_64.signature) {
      return { count: this.short(end + END.count), start: this.word(end + END.start) }
    }
    const wideEnd = this.long(locator + LOCATOR_64.end)
    this.expect(wideEnd, END_64.signature)
    return { count: this.long(wideEnd + END_64.count), start: this.long(wideEnd + END_64.start) }
  }

  private entry(at: number): ZipEntry {
    const nameLength = this.short(at + CENTRAL.nameLength)
    const name = this.decoder.decode(this.bytes(at + CENTRAL.length, nameLength))
    const method = this.short(at + CENTRAL.method)
    if (this.short(at + CENTRAL.flags) & ENCRYPTED || (method !== STORED && method !== DEFLATED)) {
      throw damaged(`${JSON.stringify(name)} is encrypted, or compressed in an unknown way`)
    }
    const [size, storedSize, local] = this.widened(
      [CENTRAL.size, CENTRAL.storedSize, CENTRAL.local].map((field) => this.word(at + field)),
      at + CENTRAL.length + nameLength,
      this.short(at + CENTRAL.extraLength),
    )
    this.expect(local, LOCAL.signature)
    const start = local + LOCAL.length + this.short(local + LOCAL.nameLength) + this.short(local + LOCAL.extraLength)
    const hasMode = SYSTEMS_WITH_MODES.includes(this.zip[at + CENTRAL.system])
    const isIrregular = hasMode && !PLAIN_TYPES.includes(this.short(at + CENTRAL.mode) & FILE_TYPE)
    return { name, isCompressed: method === DEFLATED, isIrregular, size, data: this.bytes(start, storedSize) }
  }

  /** The zip64 field, among an entry's extra ones, has in turn those of its numbers that did not fit. */
  private widened(numbers: number[], extra: number, extraLength: number): number[] {
    if (!numbers.includes(WIDE)) return numbers
    for (let at = extra; at < extra + extraLength; at += 4 + this.short(at + 2)) {
      let taken = 0
      if (this.short(at) === ZIP64_FIELD) return numbers.map((n) => (n === WIDE ? this.long(at + 4 + 8 * taken++) : n))
    }
    return numbers
  }

  private expect(at: number, signature: number): void {
    if (this.word(at) !== signature) throw damaged(`it has no header at byte ${at}`)
  }

  private bytes(at: number, length: number): Uint8Array {
    if (at + length > this.zip.length) throw new RangeError()
    return this.zip.subarray(at, at + length)
  }

  private short(at: number): number {
    return this.view.getUint16(at, true)
  }

  private word(at: number): number {
    return this.view.getUint32(at, true)
  }

  private long(at: number): number {
    return Number(this.view.getBigUint64(at, true))
  }
}
