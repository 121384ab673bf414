import { LiteralType } from './literal-type'
import type { Var } from './objects'
import { NONE } from './type'
import type { TypeParam } from './type-param'

/** The type of an expression with no value or several, such as a call. It is not a type that Go code can name. */
export class Tuple extends LiteralType {
  readonly kind = 'Tuple'

  constructor(
    /** One for each value. */
    readonly variables: readonly Var[],
  ) {
    super()
  }
}

/** The type of a function or method. The receiver plays no part in its identity. */
export class Signature extends LiteralType {
  readonly kind = 'Signature'
  /** The receiver of a method. For a method of an interface, its type is that interface. */
  receiver: Var | null = null
  /** The type parameters that a method's receiver declares. */
  receiverTypeParams: readonly TypeParam[] = NONE

  /** @param variadic Whether the last parameter is `...T`. That parameter's type is `[]T`. */
  constructor(
    /** The parameters, without the receiver. */
    public params: readonly Var[] = NONE,
    public results: readonly Var[] = NONE,
    public variadic = false,
    /** Empty unless it is generic. */
    public typeParams: readonly TypeParam[] = NONE,
  ) {
    super()
  }

  /** @internal A copy with another receiver. */
  withReceiver(receiver: Var | null): Signature {
    const copy = new Signature(this.params, this.results, this.variadic, this.typeParams)
    copy.receiver = receiver
    return copy
  }
}
