/** Where the arguments of a Go function lie, and what assembly calls them and their parts. */
import { BasicKind, isBasicKind, type Signature, type Type, type Var } from '@gotc/types'
import { typeSetOf } from '@gotc/typesets'
import type { Architecture } from './architectures'

/** What `name+offset(FP)` may stand for. */
export interface Variable {
  readonly name: string
  readonly offset: number
  readonly size: number
  /** Its type, or what it is of a larger value, such as `slice len`. */
  readonly description: Type | string
  /** What an instruction may move under this name. A struct or an array is never moved whole, whatever its size. */
  readonly movable: 'whole' | 'first word' | 'nothing'
  /** The words that a string, slice, interface, complex number or long integer is made of. */
  readonly words: readonly Variable[]
}

/** An array has a name for each element. This bounds the length of all names together, and so the recursion too. */
const MAX_NAMES_LENGTH = 1_000_000

export class Frame {
  /** The bytes of the arguments and results. */
  readonly size: number
  /** Each comes before its parts. */
  private readonly variables: Variable[] = []
  private readonly byName = new Map<string, Variable>()
  private byOffset: Variable[] | undefined
  private namesLength = 0

  constructor(
    { params, results }: Signature,
    private readonly architecture: Architecture,
  ) {
    const paramsEnd = this.addAll(params, 'arg', 0)
    const { wordSize } = architecture.sizes
    this.size = results.length === 0 ? paramsEnd : this.addAll(results, 'ret', aligned(paramsEnd, wordSize))
  }

  /** If not, there were too many parts to name them all. */
  get isComplete(): boolean {
    return this.namesLength <= MAX_NAMES_LENGTH
  }

  named(name: string): Variable | undefined {
    return this.byName.get(name)
  }

  /** The innermost variable that covers a byte. */
  at(offset: number): Variable | undefined {
    if (!this.isComplete) return undefined
    if (!this.byOffset) {
      this.byOffset = new Array(this.size)
      for (const variable of this.variables)
        this.byOffset.fill(variable, variable.offset, variable.offset + variable.size)
    }
    return this.byOffset[offset]
  }

  /** Gives the offset after the last. Unnamed ones are called `ret`, `ret1` and so on. */
  private addAll(list: readonly Var[], unnamed: string, start: number): number {
    const { sizes } = this.architecture
    let offset = start
    for (const [index, { name, type }] of list.entries()) {
      offset = aligned(offset, sizes.alignof(type))
      this.addValue(name || `${unnamed}${index || ''}`, type, offset)
      offset += sizes.sizeof(type)
    }
    return offset
  }

  private addValue(name: string, type: Type, offset: number): void {
    if (!this.isComplete) return
    const { sizes } = this.architecture
    const size = sizes.sizeof(type)
    const parts = this.wordsOf(type, size)
    const wordSize = size / parts.length
    const words = parts.map(([suffix, description], index): Variable => {
      return {
        name: `${name}_${suffix}`,
        offset: offset + index * wordSize,
        size: wordSize,
        description,
        movable: 'whole',
        words: [],
      }
    })
    const { underlying } = type
    this.add({ name, offset, size, description: type, movable: movablePartOf(type), words })
    for (const word of words) this.add(word)

    if (underlying.kind === 'Struct') {
      const offsets = sizes.offsetsof(underlying.fields)
      for (const [index, field] of underlying.fields.entries())
        this.addValue(`${name}_${field.name}`, field.type, offset + offsets[index])
    } else if (underlying.kind === 'Array') {
      const stride = sizes.sizeof(underlying.element)
      for (let index = 0; index < underlying.length && this.isComplete; index++)
        this.addValue(`${name}_${index}`, underlying.element, offset + index * stride)
    }
  }

  private wordsOf(type: Type, size: number): (readonly [suffix: string, description: string])[] {
    const { underlying } = type
    const of = (whole: string, ...suffixes: string[]): [string, string][] =>
      suffixes.map((suffix) => [suffix, `${whole} ${suffix}`])
    if (underlying.kind === 'Slice') return of('slice', 'base', 'len', 'cap')
    if (underlying.kind === 'Interface') return of('interface', typeSetOf(underlying).isAll ? 'type' : 'itable', 'data')
    if (underlying.kind !== 'Basic') return []
    if (isBasicKind(underlying, BasicKind.String)) return of('string', 'base', 'len')
    if (isBasicKind(underlying, BasicKind.Complex64) || isBasicKind(underlying, BasicKind.Complex128))
      return ['real', 'imag'].map((part) => [part, `${part}(complex${size * 8})`])
    if (size <= this.architecture.sizes.wordSize) return []
    return (this.architecture.isBigEndian ? ['hi', 'lo'] : ['lo', 'hi']).map((half) => [half, `half ${type}`])
  }

  private add(variable: Variable): void {
    this.namesLength += variable.name.length
    this.variables.push(variable)
    this.byName.set(variable.name, variable)
  }
}

function movablePartOf({ underlying }: Type): Variable['movable'] {
  const { kind } = underlying
  if (kind === 'Struct' || kind === 'Array') return 'nothing'
  return kind === 'Slice' || kind === 'Interface' || isBasicKind(underlying, BasicKind.String) ? 'first word' : 'whole'
}

function aligned(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment
}
