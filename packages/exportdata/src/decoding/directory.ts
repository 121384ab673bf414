import { Reader } from '../bytes/reader'
import { damaged } from '../error'
import { FIRST_RECORD, fromReference, NAME_LENGTH_UNIT, Tag } from '../format'

/** The start of a record. Its reader stands after the operands. */
export interface OpenRecord {
  readonly id: number
  readonly tag: Tag
  readonly operands: readonly number[]
  readonly reader: Reader
  readonly firstPosition: number
}

/** Finds records, by id and by the name that they declare, without decoding any. */
export class Directory {
  /** One more than the last id. */
  readonly end: number
  private readonly bytes: Uint8Array
  private readonly idsInNameOrder: readonly number[]
  private readonly offsets: Int32Array
  private readonly firstPositions: Int32Array
  private readonly completions: Int32Array

  /** @param reader Stands at the name index. */
  constructor(reader: Reader) {
    this.bytes = reader.bytes
    let previous = FIRST_RECORD
    this.idsInNameOrder = reader.list((): number => {
      previous += reader.signed()
      return previous
    })

    const end = FIRST_RECORD + reader.count()
    const offsets = new Int32Array(end + 1)
    const firstPositions = new Int32Array(end + 1)
    let size = 0
    for (let id = FIRST_RECORD; id < end; id++) {
      size += reader.unsigned()
      offsets[id + 1] = size
      firstPositions[id + 1] = firstPositions[id] + reader.unsigned()
    }
    if (reader.offset + size !== reader.end) throw damaged('the records do not fill their section')
    for (let id = FIRST_RECORD; id <= end; id++) offsets[id] += reader.offset
    this.end = end
    this.offsets = offsets
    this.firstPositions = firstPositions

    this.completions = new Int32Array(end)
    for (let id = FIRST_RECORD; id < end; id++) {
      if (this.bytes[offsets[id]] === Tag.Completion) this.completions[this.open(id).operands[0]] = id
    }
  }

  open(id: number): OpenRecord {
    if (!(id >= FIRST_RECORD && id < this.end)) throw damaged('a record is missing')
    const reader = new Reader(this.bytes, this.offsets[id], this.offsets[id + 1])
    const tag = reader.unsigned()
    const operands: number[] = []
    for (let remaining = reader.count(); remaining > 0; remaining--) {
      const operand = fromReference(reader.unsigned(), id)
      // Operands always come earlier, which is why decoding ends.
      if (operand >= id) throw damaged('a record depends on a later one')
      operands.push(operand)
    }
    return { id, tag, operands, reader, firstPosition: this.firstPositions[id] }
  }

  /** The id of the record that completes a Named or TypeParam record. */
  completionOf(id: number): number {
    return this.completions[id]
  }

  names(): string[] {
    return this.idsInNameOrder.map((id) => this.nameOf(id))
  }

  /** The id of the record that declares `name`, or -1. */
  find(name: string): number {
    let low = 0
    let high = this.idsInNameOrder.length
    while (low < high) {
      const middle = (low + high) >> 1
      const id = this.idsInNameOrder[middle]
      const found = this.nameOf(id)
      if (found === name) return id
      if (found < name) low = middle + 1
      else high = middle
    }
    return -1
  }

  private nameOf(id: number): string {
    const { reader } = this.open(id)
    return reader.characters(Math.floor(reader.unsigned() / NAME_LENGTH_UNIT))
  }
}
