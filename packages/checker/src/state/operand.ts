import { type Constant, UNKNOWN } from '@gotc/constant'
import type { Expr, Span } from '@gotc/syntax'
import { basicTypes, type Type } from '@gotc/types'

/** What an expression is. The modes from `Constant` on are values. */
export enum Mode {
  /** It had an error, which has been reported. */
  Invalid,
  /** A call of a function with no result. */
  NoValue,
  Builtin,
  Type,
  Constant,
  /** Addressable. */
  Variable,
  /** Assignable but not addressable; it may also yield a second value. */
  MapIndex,
  /** A receive or type assertion, which may yield a second value. */
  CommaOk,
  Value,
  /** Computed from something unknown. It counts as a constant where one is needed, and as a plain value elsewhere. */
  MaybeConstant,
  /** A name from C or an absent package, or an index of one. It may be a type, a constant or a variable. */
  Unknown,
}

/**
 * Whether a call may stand as a statement: a conversion or a call of most built-in functions may not.
 * A call of an `unknown` function may, and may have any number of results.
 */
export type CallKind = 'statement' | 'conversion' | 'expression' | 'unknown'

/** The result of checking an expression. A rule usually takes over the operand of a subexpression and changes it. */
export class Operand {
  /** For a built-in function, its name. */
  builtin = ''
  /** Meaningful only if `expression` is a call, possibly in parentheses. */
  callKind: CallKind = 'statement'
  /** For a generic function that is an argument, those of its type arguments that are written out. */
  typeArguments: readonly Type[] | null = null

  constructor(
    public mode: Mode,
    public expression: Expr,
    public type: Type,
    public value: Constant = UNKNOWN,
  ) {}

  static invalid(expression: Expr): Operand {
    return new Operand(Mode.Invalid, expression, basicTypes.invalid)
  }

  /** A value with no expression of its own, such as one of a call's results, that messages call `description`. */
  static described(description: string, { pos, end }: Span, type: Type): Operand {
    return new Operand(Mode.Value, { kind: 'Ident', pos, end, namePos: pos, name: description }, type)
  }

  get isInvalid(): boolean {
    return this.mode === Mode.Invalid
  }

  get isValue(): boolean {
    return this.mode >= Mode.Constant
  }

  get mayBeConstant(): boolean {
    return this.mode === Mode.Constant || this.mode >= Mode.MaybeConstant
  }

  get isAddressable(): boolean {
    return this.mode === Mode.Variable || this.mode === Mode.Unknown
  }

  get isNil(): boolean {
    return this.type === basicTypes.untypedNil && this.mode === Mode.Value
  }

  become(mode: Mode, type: Type): this {
    this.mode = mode
    this.type = type
    return this
  }

  invalidate(): this {
    this.mode = Mode.Invalid
    return this
  }

  copy(): Operand {
    return new Operand(this.mode, this.expression, this.type, this.value)
  }
}

/** The mode of an operation that is not folded: its operands are not all constant, or too little is known of them. */
export function unfoldedMode(x: Operand, y: Operand = x): Mode {
  return x.mayBeConstant && y.mayBeConstant ? Mode.MaybeConstant : Mode.Value
}

/** What is kept of an untyped operand while its final type is open. */
export interface UntypedExpression {
  readonly mode: Mode
  type: Type
  value: Constant
  /** Whether it is the constant operand of a non-constant shift, and so must end up an integer. */
  isShifted: boolean
}
