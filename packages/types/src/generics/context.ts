import type { Func, Var } from '../objects/objects'
import type { Type } from '../types/type'

/** @internal */
export interface InstantiationLimits {
  /** How deeply a type argument may nest. */
  readonly depth: number
  /** How many new instances may be made. */
  readonly instances: number
}

/** @internal Thrown only within {@link Context.within}. */
export class InstantiationLimitError extends Error {}

const UNLIMITED: InstantiationLimits = { depth: Number.POSITIVE_INFINITY, instances: Number.POSITIVE_INFINITY }

/**
 * Remembers instances, so that instantiating the same generic with the same arguments gives the same object.
 *
 * Arguments are matched by how they are spelled, parameter names apart. So `T[byte]` and `T[uint8]` are two objects,
 * which `identical` knows to be one type. The match may miss, but it never confuses two different types.
 */
export class Context {
  private readonly instances = new Map<string, Type>()
  private readonly identities = new Map<Type, number>()
  private readonly idsByType = new Map<Type, number>()
  private readonly idsBySpelling = new Map<string, number>()
  /** By id, how deeply the spelling nests. */
  private readonly depths: number[] = []
  /** The greatest depth among the parts of what is being spelled. */
  private deepestPart = 0
  private limits = UNLIMITED
  private sizeBeforeLimits = 0

  /** @internal How many instances it holds. */
  get size(): number {
    return this.instances.size
  }

  /** @internal Instances are made on demand, from anywhere, so it is here that their growth can be stopped. */
  within(limits: InstantiationLimits, action: () => void): void {
    const outer = { limits: this.limits, size: this.sizeBeforeLimits }
    this.limits = limits
    this.sizeBeforeLimits = this.instances.size
    try {
      action()
    } finally {
      this.limits = outer.limits
      this.sizeBeforeLimits = outer.size
    }
  }

  /** @internal The instance of `origin` for these arguments; `create` makes it if there is none yet. */
  instance<T extends Type>(origin: T, typeArguments: readonly Type[], create: () => T): T {
    this.deepestPart = 0
    const key = `${this.identityOf(origin)}[${this.idsOf(typeArguments)}`
    const known = this.instances.get(key)
    if (known !== undefined) return known as T
    const { depth, instances } = this.limits
    if (this.deepestPart > depth)
      throw new InstantiationLimitError(`type argument is nested more than ${depth} levels deep`)
    if (this.instances.size - this.sizeBeforeLimits >= instances)
      throw new InstantiationLimitError(`generics need more than ${instances} instances`)
    const created = create()
    this.instances.set(key, created)
    return created
  }

  private identityOf(type: Type): number {
    return this.numberIn(this.identities, type)
  }

  private newId(): number {
    return this.depths.push(0) - 1
  }

  private numberIn<Key>(table: Map<Key, number>, key: Key): number {
    let id = table.get(key)
    if (id === undefined) {
      id = this.newId()
      table.set(key, id)
    }
    return id
  }

  /** A number for each spelling. Spellings are made of the numbers of their parts, so shared parts cost nothing twice. */
  private idOf(type: Type): number {
    const { deepestPart } = this
    let id = this.idsByType.get(type)
    if (id === undefined) {
      this.deepestPart = 0
      const spelling = this.spell(type)
      id = spelling === null ? this.newId() : this.numberIn(this.idsBySpelling, spelling)
      this.idsByType.set(type, id)
      this.depths[id] = this.deepestPart + 1
    }
    this.deepestPart = Math.max(deepestPart, this.depths[id])
    return id
  }

  private idsOf(types: readonly Type[]): string {
    let ids = ''
    for (const type of types) ids += `${this.idOf(type)},`
    return ids
  }

  private typesOf(variables: readonly Var[]): string {
    return this.idsOf(variables.map((variable) => variable.type))
  }

  private spellMember(member: Var | Func): string {
    return `${JSON.stringify(member.id)}${this.idOf(member.type)}`
  }

  /** `null` for a type that only matches itself. */
  private spell(type: Type): string | null {
    switch (type.kind) {
      case 'Basic':
      case 'TypeParam':
      case 'Derived':
      case 'TupleConstraint':
        return null
      case 'Named':
      case 'Alias':
        return type.origin === type ? null : `${this.identityOf(type.origin)}[${this.idsOf(type.typeArguments)}`
      case 'Array':
        return `array ${type.exactLength} ${this.idOf(type.element)}`
      case 'Slice':
      case 'Pointer':
        return `${type.kind} ${this.idOf(type.element)}`
      case 'Map':
        return `map ${this.idOf(type.key)} ${this.idOf(type.element)}`
      case 'Chan':
        return `chan ${type.direction} ${this.idOf(type.element)}`
      case 'Tuple':
        return `tuple ${this.typesOf(type.variables)}`
      case 'Signature':
        if (type.typeParams.length > 0) return null
        return `func ${type.variadic} ${this.typesOf(type.params)} ${this.typesOf(type.results)}`
      case 'TupleType':
        return `components ${type.fields.map((field) => this.spellMember(field))}`
      case 'Struct':
        return `struct ${type.fields.map((field, index) => `${this.spellMember(field)} ${field.embedded} ${JSON.stringify(type.tag(index))}`)}`
      case 'Interface':
        if (type.isPredeclaredComparable) return null
        return `interface ${type.explicitMethods.map((method) => this.spellMember(method))} ${this.idsOf(type.embeddeds)}`
      case 'Union':
        return `union ${type.terms.map((term) => `${term.tilde} ${this.idOf(term.type)}`)}`
    }
  }
}
