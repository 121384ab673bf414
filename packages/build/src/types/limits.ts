// How large the compiler lets a type be.
import { isTypeParam, isUnknown, isValid, type Qualifier, type Sizes, type Type, typeString } from '@gotc/types'
import type { Fault } from '../support/refusal'

/** The least size in bytes that is refused, for each use. */
export const CHANNEL_ELEMENT_LIMIT = 2 ** 16
export const VARIABLE_LIMIT = 2e9 + 1
const MAP_ELEMENT_LIMIT = 2 ** 31
const ADDRESS_SPACE_64 = 2 ** 50
const ADDRESS_SPACE_32 = 2 ** 31

export class SizeLimits {
  private readonly array: number
  private readonly struct: number

  constructor(
    private readonly sizes: Sizes,
    goarch: string,
  ) {
    const is64 = sizes.wordSize === 8
    this.struct = is64 ? ADDRESS_SPACE_64 : ADDRESS_SPACE_32 - 1
    this.array = is64 || goarch.startsWith('mips') ? this.struct : ADDRESS_SPACE_32
  }

  /** What is wrong with a type literal itself, whatever may be wrong with its parts. */
  faultOf(type: Type, qualifier?: Qualifier): Fault | undefined {
    switch (type.kind) {
      case 'Chan':
        return this.reaches(type.element, CHANNEL_ELEMENT_LIMIT)
          ? ['ChannelElementTooLarge', 'channel element type too large (>64kB)']
          : undefined
      case 'Map': {
        const part = (['key', 'element'] as const).find((name) => this.reaches(type[name], MAP_ELEMENT_LIMIT))
        return part && ['MapElementTooLarge', `map ${part} type too large`]
      }
      case 'Array':
      case 'Struct':
        return this.reaches(type, type.kind === 'Array' ? this.array : this.struct)
          ? ['TypeTooLarge', `type ${typeString(type, qualifier)} larger than address space`]
          : undefined
      default:
        return undefined
    }
  }

  /** Whether a type is known to take at least `limit` bytes. */
  reaches(type: Type, limit: number): boolean {
    const { kind } = type.underlying
    if (kind !== 'Array' && kind !== 'Struct') return false
    const size = this.sizes.sizeof(type)
    return (size < 0 || size >= limit) && hasKnownLayout(type)
  }
}

/** `Sizes` makes a guess for a type parameter, and for what comes from C. */
function hasKnownLayout(root: Type): boolean {
  const parts = new Set([root])
  for (const part of parts) {
    const { underlying } = part
    if (isTypeParam(part) || isUnknown(part) || !isValid(underlying)) return false
    if (underlying.kind === 'Array') parts.add(underlying.element)
    else if (underlying.kind === 'Struct') for (const { type } of underlying.fields) parts.add(type)
  }
  return true
}
