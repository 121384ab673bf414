// Short ways to build types by hand.
import {
  anyType,
  Func,
  Interface,
  Named,
  Package,
  Pointer,
  Signature,
  Struct,
  Term,
  TypeName,
  TypeParam,
  Union,
  Var,
} from '@gotc/types'

export const pkg = new Package('example.com/p', 'p')
export const otherPackage = new Package('example.com/q', 'q')

export const named = (name, rhs = null, typeParams = []) =>
  Object.assign(new Named(new TypeName(name, null, pkg), rhs), { typeParams })
export const typeParam = (name, constraint = anyType) => new TypeParam(new TypeName(name, null, pkg), constraint)
export const field = (name, type, from = pkg) => new Var(name, type, 'field', from)
export const embed = (type) => Object.assign(field((type.element ?? type).object.name, type), { embedded: true })
export const struct = (...fields) => new Struct(fields)
export const func = (params = [], results = []) =>
  new Signature(
    params.map((type) => new Var('', type, 'parameter', pkg)),
    results.map((type) => new Var('', type, 'result', pkg)),
  )
export const method = (name, signature = func(), from = pkg) => new Func(name, signature, from)
export const tilde = (type) => new Term(true, type)
export const union = (...terms) => new Union(terms.map((term) => (term instanceof Term ? term : new Term(false, term))))
export const iface = (...elements) =>
  new Interface(
    elements.filter((element) => element.kind === 'Func'),
    elements.filter((element) => element.kind !== 'Func'),
  )

/** Declares a method on a defined type, or on a pointer to one. */
export function declare(receiver, name, signature = func()) {
  const declared = method(name, signature.withReceiver(new Var('', receiver, 'receiver', pkg)))
  const base = receiver instanceof Pointer ? receiver.element : receiver
  base.addMethod(declared)
  return declared
}
