import type { UnderlyingType } from './type'
import { typeString } from './type-string'

/** What the types that are their own underlying type have in common. */
export abstract class LiteralType {
  /** Tells the members of `Type` apart. */
  abstract readonly kind: string

  /** The type itself. */
  get underlying(): UnderlyingType {
    return this as LiteralType as UnderlyingType
  }

  /** As go/types prints it. */
  toString(): string {
    return typeString(this.underlying)
  }
}
