import { type Func, Signature, type Type, Var } from '@gotc/types'
import { selectionString } from './selection-string'

/** What a selector `x.f` is: a field of a value, a method of a value, or a method of a type. */
export type SelectionKind = 'field' | 'method' | 'methodexpr'

/** A selector `x.f` that is not a qualified identifier. */
export class Selection {
  /**
   * @param receiver The type of `x`.
   * @param index The index of each embedded field passed through, then that of the member itself.
   * @param indirect Whether a pointer is followed on the way from `x` to `f`.
   */
  constructor(
    /** What is selected, and from what. */
    readonly kind: SelectionKind,
    readonly receiver: Type,
    /** The field or method `f`. */
    readonly object: Var | Func,
    readonly index: readonly number[],
    readonly indirect: boolean,
  ) {}

  /** The type of `x.f`. A method expression takes its receiver as the first parameter. */
  get type(): Type {
    const { object } = this
    if (object.kind === 'Var') return object.type
    const { signature } = object
    if (this.kind === 'method') return signature.withReceiver(signature.receiver?.withType(this.receiver) ?? null)
    const receiver = new Var(signature.receiver?.name ?? '', this.receiver, 'parameter', object.package)
    return new Signature([receiver, ...signature.params], signature.results, signature.variadic, signature.typeParams)
  }

  /** As go/types prints it. */
  toString(): string {
    return selectionString(this)
  }
}
