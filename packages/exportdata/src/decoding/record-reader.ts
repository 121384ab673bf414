import type { Rope } from '@gotc/constant/internal'
import {
  type Const,
  type Context,
  Func,
  type Package,
  type SourceFile,
  type Type,
  TypeName,
  type TypeParam,
  Var,
  type VarKind,
} from '@gotc/types'
import type { Reader } from '../bytes/reader'
import { damaged } from '../error'
import { NAME_HAS_POSITION, NAME_IS_FOREIGN, NAME_LENGTH_UNIT } from '../format'
import type { Dependencies } from './dependencies'
import type { OpenRecord } from './directory'

/** What a record decodes to. */
export type Value = Type | Rope | Declaration
export type Declaration = Const | Var | Func | TypeName

/** What all the records of a package are decoded against. */
export interface Surroundings {
  readonly home: Package
  readonly dependencies: Dependencies
  readonly positions: SourceFile
  readonly context: Context
  /** The records decoded so far, by id. */
  readonly values: readonly (Value | undefined)[]
}

/** The arguments that every object's constructor takes. */
export interface Name {
  readonly name: string
  readonly pkg: Package | null
  readonly file: SourceFile | null
  readonly pos: number
}

function isRope(value: Value): value is Rope {
  return typeof value === 'string' || !('kind' in value)
}

export function isDeclaration(value: Value): value is Declaration {
  return (
    !isRope(value) &&
    (value.kind === 'Const' || value.kind === 'Var' || value.kind === 'Func' || value.kind === 'TypeName')
  )
}

export function asType(value: Value | undefined): Type {
  if (value === undefined || isRope(value) || isDeclaration(value)) throw damaged('a type is missing')
  return value
}

/** Reads one record whose operands have been decoded: they are taken in order, like the bytes after them. */
export class RecordReader {
  readonly reader: Reader
  private readonly operands: readonly number[]
  private taken = 0
  private nextPosition: number

  constructor(
    record: OpenRecord,
    readonly surroundings: Surroundings,
  ) {
    this.reader = record.reader
    this.operands = record.operands
    this.nextPosition = record.firstPosition
  }

  /** How many operands have not been taken. */
  get remaining(): number {
    return this.operands.length - this.taken
  }

  private operand(): Value | undefined {
    return this.remaining > 0 ? this.surroundings.values[this.operands[this.taken++]] : undefined
  }

  type(): Type {
    return asType(this.operand())
  }

  types(count: number): Type[] {
    const types: Type[] = []
    while (types.length < count) types.push(this.type())
    return types
  }

  typeParams(count: number): TypeParam[] {
    return this.types(count).map((type) => {
      if (type.kind !== 'TypeParam') throw damaged('a type parameter is missing')
      return type
    })
  }

  rope(): Rope {
    const value = this.operand()
    if (value === undefined || !isRope(value)) throw damaged('a string is missing')
    return value
  }

  name(): Name {
    const { home, dependencies, positions } = this.surroundings
    const head = this.reader.unsigned()
    const name = this.reader.characters(Math.floor(head / NAME_LENGTH_UNIT))
    let pkg: Package | null = home
    if (head & NAME_IS_FOREIGN) {
      const number = this.reader.unsigned()
      pkg = number === 0 ? null : dependencies.package(number)
    }
    if (head & NAME_HAS_POSITION) return { name, pkg, file: positions, pos: this.nextPosition++ }
    return { name, pkg, file: null, pos: -1 }
  }

  variable(varKind: VarKind, type: Type | null): Var {
    const { name, pkg, file, pos } = this.name()
    return new Var(name, type, varKind, pkg, file, pos)
  }

  variables(varKind: VarKind): Var[] {
    return this.reader.list(() => this.variable(varKind, this.type()))
  }

  func(type: Type | null): Func {
    const { name, pkg, file, pos } = this.name()
    return new Func(name, type, pkg, file, pos)
  }

  typeName(type: Type | null): TypeName {
    const { name, pkg, file, pos } = this.name()
    return new TypeName(name, type, pkg, file, pos)
  }
}
