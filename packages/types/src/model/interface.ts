import { LiteralType } from './literal-type'
import type { Func } from './objects'
import { NONE, type Type } from './type'
import { typeString } from './type-string'

/** An interface as it was written. What it amounts to, its type set and all its methods, is for `@gotc/typesets`. */
export class Interface extends LiteralType {
  readonly kind = 'Interface'
  /** @internal Whether this is the interface behind the predeclared `comparable`. */
  isPredeclaredComparable = false
  /** @internal Where `@gotc/typesets` keeps the type set. */
  typeSetCache: object | null = null

  /**
   * @param explicitMethods The methods that it declares itself, in the order of `compareMembers`.
   * @param implicit Whether it stands for a constraint written without `interface{}`, as in `[T ~int]`.
   */
  constructor(
    readonly explicitMethods: readonly Func[] = NONE,
    /** The interfaces, unions and other types that it embeds. */
    readonly embeddeds: readonly Type[] = NONE,
    readonly implicit = false,
  ) {
    super()
  }
}

/** `T` or `~T` in a union. */
export class Term {
  constructor(
    /** Whether it stands for every type whose underlying type is `type`. */
    readonly tilde: boolean,
    /** The type, without the tilde. */
    readonly type: Type,
  ) {}

  /** As go/types prints it. */
  toString(): string {
    return (this.tilde ? '~' : '') + typeString(this.type)
  }
}

/** `A | ~B`, as an element of an interface. */
export class Union extends LiteralType {
  readonly kind = 'Union'

  /** @param length How many of the terms belong to it, so that `A | B` and `A | B | C` can share one list. */
  constructor(
    private readonly sharedTerms: readonly Term[],
    private readonly length = sharedTerms.length,
  ) {
    super()
  }

  /** As written; `termSet` gives the normal form. */
  get terms(): readonly Term[] {
    return this.length === this.sharedTerms.length ? this.sharedTerms : this.sharedTerms.slice(0, this.length)
  }
}
