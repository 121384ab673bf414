import { Spellings } from './spelling'
import type { Type } from './type'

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
 * which `identical` knows to be one type; so is `T[struct{ X int }]`, written in two packages. The match may miss, but
 * it never confuses two different types.
 *
 * A context keeps no package alive, so any number of checks may share one: an instance is forgotten with the first of
 * the declarations that it mentions.
 */
export class Context {
  private spellings = new Spellings(true)
  private limits = UNLIMITED
  private made = 0
  private madeBeforeLimits = 0

  /** @internal A context that one check has to itself. It holds on to its instances, which makes it quicker. */
  static unshared(): Context {
    const context = new Context()
    context.forget()
    return context
  }

  /** @internal Lets go of the instances that an unshared context has made so far. */
  forget(): void {
    this.spellings = new Spellings(false)
  }

  /** @internal How many instances it has made so far. */
  get size(): number {
    return this.made
  }

  /** @internal Instances are made on demand, from anywhere, so it is here that their growth can be stopped. */
  within(limits: InstantiationLimits, action: () => void): void {
    const outer = { limits: this.limits, made: this.madeBeforeLimits }
    this.limits = limits
    this.madeBeforeLimits = this.made
    try {
      action()
    } finally {
      this.limits = outer.limits
      this.madeBeforeLimits = outer.made
    }
  }

  /** @internal The instance of `origin` for these arguments; `create` makes it if there is none yet. */
  instance<T extends Type>(origin: T, typeArguments: readonly Type[], create: () => T): T {
    const spelling = this.spellings.ofInstance(origin, typeArguments)
    if (spelling.instance !== null) return spelling.instance as T
    const { depth, instances } = this.limits
    const deepestArgument = spelling.depth - 1
    if (deepestArgument > depth)
      throw new InstantiationLimitError(`type argument is nested more than ${depth} levels deep`)
    if (this.made - this.madeBeforeLimits >= instances)
      throw new InstantiationLimitError(`generics need more than ${instances} instances`)
    const created = create()
    spelling.instance = created
    this.made++
    return created
  }
}
