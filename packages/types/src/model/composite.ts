import { LiteralType } from './literal-type'
import { MemberIndex } from './member-index'
import type { Var } from './objects'
import type { Package } from './package'
import { NONE, type Type } from './type'

/** `[length]element`. */
export class ArrayType extends LiteralType {
  readonly kind = 'Array'
  /** Negative if the length is in error or unknown. Past 2^53 it is rounded; `exactLength` is not. */
  readonly length: number
  private readonly givenLength: number | bigint

  constructor(
    readonly element: Type,
    length: number | bigint,
  ) {
    super()
    this.length = Number(length)
    this.givenLength = length
  }

  /** `length` without rounding. */
  get exactLength(): bigint {
    return BigInt(this.givenLength)
  }
}

/** `[]element`. */
export class Slice extends LiteralType {
  readonly kind = 'Slice'

  constructor(readonly element: Type) {
    super()
  }
}

/** `*element`. */
export class Pointer extends LiteralType {
  readonly kind = 'Pointer'

  constructor(
    /** The type that it points to. */
    readonly element: Type,
  ) {
    super()
  }
}

/** `map[key]element`. */
export class MapType extends LiteralType {
  readonly kind = 'Map'

  constructor(
    readonly key: Type,
    readonly element: Type,
  ) {
    super()
  }
}

/** The operations that a channel type allows. */
export type ChanDirection = 'both' | 'send' | 'receive'

/** `chan element`, `chan<- element` or `<-chan element`. */
export class Chan extends LiteralType {
  readonly kind = 'Chan'

  constructor(
    /** Which way values may pass. */
    readonly direction: ChanDirection,
    readonly element: Type,
  ) {
    super()
  }
}

/** `struct { fields }`. */
export class Struct extends LiteralType {
  readonly kind = 'Struct'
  /** @internal Where `@gotc/typesets` notes that the type has proved comparable. */
  isKnownComparable = false
  private index: MemberIndex | null = null

  /** @param tags The tag of each field. The list may stop short: the remaining fields have none. */
  constructor(
    /** In source order, embedded ones included. */
    readonly fields: readonly Var[],
    readonly tags: readonly string[] = NONE,
  ) {
    super()
  }

  /** The tag of the field at `index`, or the empty string. */
  tag(index: number): string {
    return index < this.tags.length ? this.tags[index] : ''
  }

  /** @internal The index of the field that `name` denotes when written in package `from`, or -1. Promoted fields do not count. */
  fieldIndex(name: string, from: Package | null): number {
    if (!MemberIndex.repays(this.fields)) return MemberIndex.scan(this.fields, name, from)
    this.index ??= new MemberIndex()
    return this.index.find(this.fields, name, from)
  }
}
