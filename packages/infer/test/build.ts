// Short ways to build types by hand, and to pose problems about them.
import { infer } from '@gotc/infer'
import {
  anyType,
  basicTypes,
  Func,
  Interface,
  Named,
  Package,
  Pointer,
  Signature,
  Slice,
  Term,
  TypeName,
  TypeParam,
  typeString,
  Union,
  Var,
} from '@gotc/types'

export const { int, string, float64, untypedInt, untypedFloat, untypedRune, untypedString, untypedNil } = basicTypes

const pkg = new Package('p', 'p')
const variables = (types) => types.map((type) => new Var('', type, 'parameter', pkg))

export const show = (type) => typeString(type, () => '')
export const slice = (element) => new Slice(element)
export const pointer = (element) => new Pointer(element)
export const named = (name, rhs) => new Named(new TypeName(name, null, pkg), rhs)
export const typeParam = (name, constraint = anyType) => new TypeParam(new TypeName(name, null, pkg), constraint)
export const func = (params, results = [], typeParams = []) =>
  new Signature(variables(params), variables(results), false, typeParams)
export const method = (name, signature) => new Func(name, signature, pkg)
export const iface = (methods, ...embedded) => new Interface(methods, embedded)
export const tilde = (type) => new Interface([], [new Union([new Term(true, type)])], true)

/** Declares a method on a defined type, or on a pointer to one. */
export function declare(receiver, name, signature) {
  const base = receiver.kind === 'Pointer' ? receiver.element : receiver
  base.addMethod(method(name, signature.withReceiver(new Var('', receiver, 'receiver', pkg))))
}

/** Each pair is a parameter's type and its argument's. */
export const problem = (typeParams, pairs, more = {}) => ({
  typeParams,
  arguments: pairs.map(([parameter, type]) => ({ parameter, type })),
  ...more,
})

/** The type arguments as text, or the kind of failure. */
export function solve(...parts) {
  const result = infer(problem(...parts))
  return result.ok ? result.typeArguments.map(show) : result.failure.kind
}
