import { basicTypes } from './basic'
import { Interface } from './interface'
import type { TypeName } from './objects'
import { NONE, type Type } from './type'
import { typeString } from './type-string'

/** A type parameter. Its underlying type is the interface of its constraint. */
export class TypeParam {
  /** Tells the members of `Type` apart. */
  readonly kind = 'TypeParam'
  /** @internal The declared parameter that this one is a copy of, or else itself. */
  origin: TypeParam = this
  private wrapper: Interface | null = null

  /**
   * Becomes the type of `object`, if that has none yet.
   * @param constraint May be assigned later, since it can mention the parameter.
   * @param index Its place in its list.
   */
  constructor(
    /** The name that declares it. */
    readonly object: TypeName,
    public constraint: Type = basicTypes.invalid,
    readonly index = 0,
  ) {
    object.knownType ??= this
  }

  /** The interface of its constraint. */
  get underlying(): Interface {
    const { constraint } = this
    const underlying = constraint.kind === 'TypeParam' ? basicTypes.invalid : constraint.underlying
    if (underlying.kind === 'Interface') return underlying
    if (underlying === basicTypes.invalid) return UNCONSTRAINED
    if (this.wrapper?.embeddeds[0] !== constraint) this.wrapper = new Interface(NONE, [constraint], true)
    return this.wrapper
  }

  /** As go/types prints it. */
  toString(): string {
    return typeString(this)
  }
}

const UNCONSTRAINED = new Interface()
