/** What inference is asked, and what it answers. */
import type { Context, Type, TypeParam } from '@gotc/types'
import type { Reason } from '@gotc/typesets'

/** One argument of a call, and the parameter that it is passed to. */
export interface InferenceArgument {
  readonly parameter: Type
  /** The type of the argument: an untyped one for an untyped constant, a generic signature for a generic function. */
  readonly type: Type
  /** For a generic function, those of its own type arguments that are written out. A `null` leaves one open. */
  readonly typeArguments?: readonly (Type | null)[]
}

/** A use of a generic function, or a call with generic functions among its arguments. */
export interface InferenceProblem {
  /** The type parameters of the function that is called. */
  readonly typeParams: readonly TypeParam[]
  /** The type arguments that are written out, for the first of `typeParams`. A `null` leaves one open. */
  readonly typeArguments?: readonly (Type | null)[]
  readonly arguments: readonly InferenceArgument[]
  /** Where instances are made. The default is a new context. */
  readonly context?: Context
  /** The N of go1.N. The default is the latest. */
  readonly minorVersion?: number
}

/** The type arguments, or why there are none. Constraints are used as far as they help, but are not fully checked. */
export type InferenceResult = InferenceSolution | { readonly ok: false; readonly failure: InferenceFailure }

/** Inferred type arguments. */
export interface InferenceSolution {
  /** Tells a solution from a failure. */
  readonly ok: true
  /** One for each of the problem's `typeParams`. */
  readonly typeArguments: readonly Type[]
  /** For each argument, its own type arguments if it is a generic function, or else none. */
  readonly ofArguments: readonly (readonly Type[])[]
}

/** The step at which inference failed. */
export type InferenceFailure =
  | {
      /** The type of an argument does not unify with that of its parameter. */
      readonly kind: 'argument'
      readonly index: number
      /** The parameter's type, with the written type arguments filled in. */
      readonly parameter: Type
      /** The same with all that had been inferred filled in, or `null` if nothing had been. */
      readonly inferred: Type | null
      /** All that was being solved for. */
      readonly typeParams: readonly TypeParam[]
    }
  | {
      /** The type found for a parameter does not unify with its constraint's core type or, with a `reason`, its methods. */
      readonly kind: 'constraint'
      readonly typeParam: TypeParam
      readonly type: Type
      readonly reason: Reason | null
    }
  | {
      /** An untyped constant does not mix with those passed before it for the same parameter. */
      readonly kind: 'untyped'
      readonly index: number
      readonly typeParam: TypeParam
      readonly previous: Type
    }
  | {
      /** Nothing determines the parameter, or it would have to contain itself. */
      readonly kind: 'undetermined'
      readonly typeParam: TypeParam
    }
