import { basicTypes } from './basic'
import type { TypeName } from './objects'
import { type ActualType, NONE, type Type, type UnderlyingType } from './type'
import type { TypeParam } from './type-param'
import { typeString } from './type-string'

/** The type that an alias declaration names. It is identical to its right-hand side, and only prints differently. */
export class Alias {
  /** Tells the members of `Type` apart. */
  readonly kind = 'Alias'
  /** The generic alias that this one is an instance of, or else itself. */
  origin: Alias = this
  /** Empty unless it is an instance. */
  typeArguments: readonly Type[] = NONE
  private knownActual: ActualType | null = null
  private knownRhs: Type | null
  private makeRhs: (() => Type) | null = null

  /**
   * Becomes the type of `object`, if that has none yet.
   * @param rhs The right-hand side; `null` while the declaration is being checked.
   */
  constructor(
    /** The name that declares it. */
    readonly object: TypeName,
    rhs: Type | null = null,
    /** Empty unless it is generic. */
    public typeParams: readonly TypeParam[] = NONE,
  ) {
    this.knownRhs = rhs
    object.knownType ??= this
  }

  /** The type after the `=`; `null` while the declaration is being checked. */
  get rhs(): Type | null {
    if (this.makeRhs !== null) this.rhs = this.makeRhs()
    return this.knownRhs
  }

  set rhs(type: Type | null) {
    this.knownRhs = type
    this.makeRhs = null
  }

  /** @internal Gives the end of the chain of aliases now, and the next link of it only if that is asked for. */
  deferRightHandSide(actual: ActualType, makeRhs: () => Type): void {
    this.knownActual = actual
    this.makeRhs = makeRhs
  }

  /** @internal The first type along the chain of aliases that is not one. Invalid while the chain is incomplete. */
  get actual(): ActualType {
    if (this.knownActual !== null) return this.knownActual
    let type = this.rhs
    while (type?.kind === 'Alias') type = type.knownActual ?? type.rhs
    if (type === null) return basicTypes.invalid
    for (let link: Type | null = this; link?.kind === 'Alias' && link.knownActual === null; link = link.rhs)
      link.knownActual = type
    return type
  }

  /** @internal Whether the chain of aliases has an end yet. */
  get isComplete(): boolean {
    return this.actual !== basicTypes.invalid || this.knownActual !== null
  }

  /** That of the type that it stands for. */
  get underlying(): UnderlyingType {
    return this.actual.underlying
  }

  /** As go/types prints it. */
  toString(): string {
    return typeString(this)
  }
}

/** The type that `type` stands for if it is an alias, or else `type`. */
export function unalias(type: Type): ActualType {
  return type.kind === 'Alias' ? type.actual : type
}
