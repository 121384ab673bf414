import { typeString } from '../printing/type-string'
import type { UnderlyingType } from './type'

/** What the types that are their own underlying type have in common. */
export abstract class LiteralType {
  get underlying(): UnderlyingType {
    return this as LiteralType as UnderlyingType
  }

  toString(): string {
    return typeString(this.underlying)
  }
}
