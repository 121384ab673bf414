import type { GoObject, Package } from '@gotc/types'
import { Writer } from '../bytes/writer'
import { FIRST_RECORD, NAME_HAS_POSITION, NAME_IS_FOREIGN, NAME_LENGTH_UNIT, type Tag, toReference } from '../format'
import { PositionWriter } from '../positions'

/** Writes records one after another, and gathers the packages and positions that they mention. */
export class RecordWriter extends Writer {
  readonly positions = new PositionWriter()
  /** The size of each record, and how many positions it has. */
  readonly directory = new Writer()
  /** Numbered from 1; 0 stands for no package. */
  readonly packages = new Map<Package, number>()
  /** The id of the record being written, or of the next one. */
  id = FIRST_RECORD
  private start = 0
  private firstPosition = 0

  constructor(readonly home: Package) {
    super()
  }

  begin(tag: Tag, operands: readonly number[]): void {
    this.unsigned(tag)
    this.unsigned(operands.length)
    for (const operand of operands) this.unsigned(toReference(operand, this.id))
  }

  /** @returns The id of the record. */
  end(): number {
    this.directory.unsigned(this.length - this.start)
    this.directory.unsigned(this.positions.count - this.firstPosition)
    this.start = this.length
    this.firstPosition = this.positions.count
    return this.id++
  }

  /** The name of an object, with its package and its position. */
  name({ name, package: pkg, position }: GoObject): void {
    const isForeign = pkg !== this.home
    this.unsigned(
      name.length * NAME_LENGTH_UNIT + (position ? NAME_HAS_POSITION : 0) + (isForeign ? NAME_IS_FOREIGN : 0),
    )
    this.characters(name)
    if (isForeign) this.unsigned(this.numberOf(pkg))
    if (position) this.positions.add(position)
  }

  numberOf(pkg: Package | null): number {
    if (pkg === null) return 0
    const number = this.packages.get(pkg) ?? this.packages.size + 1
    this.packages.set(pkg, number)
    return number
  }
}
