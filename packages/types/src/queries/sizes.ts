import { unalias } from '../model/alias'
import { type Basic, BasicInfo, BasicKind } from '../model/basic'
import type { ArrayType, Struct } from '../model/composite'
import type { Var } from '../model/objects'
import type { TupleType } from '../model/tuples'
import type { Type } from '../model/type'

/** Size and alignment in bytes. A size of -1 means that the type is too large for 63 bits. */
interface Layout {
  readonly size: bigint
  readonly alignment: number
}

/** A tuple is laid out like a struct. */
type Aggregate = Struct | TupleType | ArrayType

const TOO_LARGE = -1n
const MAX_SIZE = (1n << 63n) - 1n

/** The layout of types in memory, as the gc compiler has it. Types must be typed and free of type parameters. */
export class Sizes {
  private readonly layouts = new WeakMap<Aggregate, Layout>()

  constructor(
    /** The size of a pointer, in bytes. */
    readonly wordSize: number,
    /** The greatest alignment of a basic type, in bytes. */
    readonly maxAlignment: number,
  ) {}

  /** `unsafe.Sizeof`, or -1 if the type is too large. Past 2^53 it is rounded; `exactSizeof` is not. */
  sizeof(type: Type): number {
    return Number(this.exactSizeof(type))
  }

  /** `sizeof` without rounding. */
  exactSizeof(type: Type): bigint {
    return this.layoutOf(type).size
  }

  /** `unsafe.Alignof`. */
  alignof(type: Type): number {
    return this.layoutOf(type).alignment
  }

  /** The offset of each field of a struct with these fields, or -1 from where they are too large. */
  offsetsof(fields: readonly Var[]): number[] {
    return this.exactOffsetsof(fields).map(Number)
  }

  /** `offsetsof` without rounding. */
  exactOffsetsof(fields: readonly Var[]): bigint[] {
    let end = 0n
    return fields.map((field) => {
      const { size, alignment } = this.layoutOf(field.type)
      const offset = alignUp(end, alignment)
      end = offset < 0n || size < 0n ? TOO_LARGE : offset + size
      return offset
    })
  }

  private layoutOf(type: Type): Layout {
    const { underlying } = type
    switch (underlying.kind) {
      case 'Basic':
        return this.basicLayout(underlying)
      case 'Struct':
        // The compiler aligns this marker to eight bytes everywhere, so that 64-bit atomics work on 32-bit machines.
        if (underlying.fields.length === 0 && isAlign64(type)) return { size: 0n, alignment: 8 }
        return this.layouts.get(underlying) ?? this.layOutAggregate(underlying)
      case 'TupleType':
      case 'Array':
        return this.layouts.get(underlying) ?? this.layOutAggregate(underlying)
      case 'Slice':
        return this.words(3)
      case 'Interface':
        return this.words(2)
      default:
        return this.words(1)
    }
  }

  private words(count: number): Layout {
    return { size: BigInt(count * this.wordSize), alignment: this.wordSize }
  }

  private basicLayout(type: Basic): Layout {
    if (type.info & BasicInfo.String) return this.words(2)
    const size = FIXED_SIZES.get(type.basicKind) ?? this.wordSize
    const natural = type.info & BasicInfo.Complex ? size / 2 : size
    return { size: BigInt(size), alignment: Math.min(natural, this.maxAlignment) }
  }

  /** Lays out the innermost aggregates first, with a stack of its own, since they may nest as deep as there are declarations. */
  private layOutAggregate(root: Aggregate): Layout {
    let layout: Layout = { size: 0n, alignment: 1 }
    const stack = [{ type: root, entered: false }]
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const { type } = top
      if (top.entered) {
        layout = type.kind !== 'Array' ? this.structLayout(type) : this.arrayLayout(type)
        this.layouts.set(type, layout)
        stack.pop()
      } else if (this.layouts.has(type)) stack.pop()
      else {
        top.entered = true
        // An invalid type that contains itself finds this entry instead of going round.
        this.layouts.set(type, { size: 0n, alignment: 1 })
        for (const { underlying } of type.kind !== 'Array' ? type.fields.map((field) => field.type) : [type.element]) {
          if ('fields' in underlying || underlying.kind === 'Array') stack.push({ type: underlying, entered: false })
        }
      }
    }
    return layout
  }

  private arrayLayout(array: ArrayType): Layout {
    const { size, alignment } = this.layoutOf(array.element)
    if (array.length <= 0) return { size: 0n, alignment }
    const total = size * array.exactLength
    return { size: total < 0n || total > MAX_SIZE ? TOO_LARGE : total, alignment }
  }

  private structLayout({ fields }: Struct | TupleType): Layout {
    const alignment = fields.reduce((widest, field) => Math.max(widest, this.alignof(field.type)), 1)
    if (fields.length === 0) return { size: 0n, alignment }
    const offset = this.exactOffsetsof(fields)[fields.length - 1]
    const size = this.exactSizeof(fields[fields.length - 1].type)
    if (offset < 0n || size < 0n) return { size: TOO_LARGE, alignment }
    // A final empty field gets a byte, so that its address stays inside the struct.
    return { size: alignUp(offset + (offset > 0n && size === 0n ? 1n : size), alignment), alignment }
  }
}

const FIXED_SIZES: ReadonlyMap<BasicKind, number> = new Map([
  [BasicKind.Bool, 1],
  [BasicKind.Int8, 1],
  [BasicKind.Uint8, 1],
  [BasicKind.Int16, 2],
  [BasicKind.Uint16, 2],
  [BasicKind.Int32, 4],
  [BasicKind.Uint32, 4],
  [BasicKind.Float32, 4],
  [BasicKind.Int64, 8],
  [BasicKind.Uint64, 8],
  [BasicKind.Float64, 8],
  [BasicKind.Complex64, 8],
  [BasicKind.Complex128, 16],
])

function alignUp(offset: bigint, alignment: number): bigint {
  if (offset < 0n) return TOO_LARGE
  const mask = BigInt(alignment - 1)
  const aligned = (offset + mask) & ~mask
  return aligned > MAX_SIZE ? TOO_LARGE : aligned
}

function isAlign64(type: Type): boolean {
  const actual = unalias(type)
  if (actual.kind !== 'Named' || actual.object.name !== 'align64') return false
  const path = actual.object.package?.path
  return path === 'sync/atomic' || path === 'internal/runtime/atomic'
}

const ARCHITECTURES_32 = ['386', 'arm', 'mips', 'mipsle']
const ARCHITECTURES_64 = 'amd64 arm64 loong64 mips64 mips64le ppc64 ppc64le riscv64 s390x sparc64 wasm'.split(' ')

/** The sizes for a value of GOARCH, if Go knows it. */
export function sizesFor(goarch: string): Sizes | undefined {
  if (ARCHITECTURES_64.includes(goarch)) return new Sizes(8, 8)
  if (ARCHITECTURES_32.includes(goarch)) return new Sizes(4, 4)
  return goarch === 'amd64p32' ? new Sizes(4, 8) : undefined
}
