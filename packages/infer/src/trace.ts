/** What a trace of inference holds. */
import type { Func, Type, TypeParam } from '@gotc/types'
import type { InferenceResult } from './problem'

/** How inference went. */
export interface InferenceTrace {
  /** What {@link infer} gives. */
  readonly result: InferenceResult
  /**
   * All that was solved for: the parameters of the function called, then those of each generic function passed.
   * Where one function's parameters could be meant twice they are copies, whose `origin` is the declared parameter.
   */
  readonly typeParams: readonly TypeParam[]
  /** What each of `typeParams` stood for when solving ended, before these types were substituted into one another. */
  readonly found: readonly (Type | null)[]
  /** In the order in which they were taken. An equation with `conflicts` is the last. */
  readonly steps: readonly InferenceStep[]
}

/** `T ➞ int`. If `type` is another of the parameters being solved for, the two stand for one type from then on. */
export interface Binding {
  /** The parameter being solved for. */
  readonly typeParam: TypeParam
  /** What it stands for. */
  readonly type: Type
  /** The less specific type that this one replaces, such as a literal that gives way to a defined type. */
  readonly previous: Type | null
}

/** `left ≡ right`, and what came of unifying them. */
export interface TracedEquation {
  /** One side; the step's `kind` tells which. */
  readonly left: Type
  /** The other side. */
  readonly right: Type
  /** What unifying them found out. */
  readonly bindings: readonly Binding[]
  /** Empty if they unify. Else the pairs that do not, each in either order: the two sides, and on down to the cause. */
  readonly conflicts: readonly (readonly [Type, Type])[]
}

/** Where an equation comes from. */
export type EquationSource =
  /** `left` is the parameter's type, and `right` that of the argument at `index`. */
  | { readonly kind: 'argument'; readonly index: number }
  /** `left` is the type found for `typeParam`, and `right` the core type of its constraint. */
  | { readonly kind: 'coreType'; readonly typeParam: TypeParam }
  /** `right` is the signature of a method in the constraint of `typeParam`, and `left` that of the type found for it. */
  | { readonly kind: 'method'; readonly typeParam: TypeParam; readonly method: Func }

/** Where a binding comes from that needs no equation. */
export type BindingSource =
  /** The type argument is written out. */
  | { readonly kind: 'written' }
  /** The constraint admits this one type. */
  | { readonly kind: 'onlyType' }
  /** It is the default type of `untyped`, the widest kind among the constants at `indices`. */
  | { readonly kind: 'default'; readonly untyped: Type; readonly indices: readonly number[] }
  /** The types found for other parameters are filled into `previous`. */
  | { readonly kind: 'substitution' }

/** One step of inference. */
export type InferenceStep = (EquationSource & TracedEquation) | (BindingSource & Binding)
