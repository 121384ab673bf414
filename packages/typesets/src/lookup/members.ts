import { type Func, type Type, unalias, type Var } from '@gotc/types'
import { typeSetOf } from '../sets/type-set'

/**
 * The fields and methods of a type and of all that it embeds, shallowest first: the candidates for a selector. Some may
 * be hidden, ambiguous or out of reach, which `lookupFieldOrMethod` decides. Those of an instance are its origin's.
 */
export function* declaredMembers(type: Type): Generator<Var | Func, void> {
  // A set's iterator visits what is added while it runs.
  const declarations = new Set([declarationBehind(type)])
  for (const declaration of declarations) {
    const { underlying } = declaration
    if (underlying.kind === 'Struct') {
      yield* underlying.fields
      for (const field of underlying.fields) if (field.embedded) declarations.add(declarationBehind(field.type))
    } else if (underlying.kind === 'Interface') yield* typeSetOf(underlying).methods
    else if (underlying.kind === 'Pointer') declarations.add(declarationBehind(underlying.element))
    if (declaration.kind === 'Named') yield* declaration.methods
  }
}

/** Instances have the names of their origin, and there may be no end of instances. */
function declarationBehind(type: Type): Type {
  const actual = unalias(type)
  const base = actual.kind === 'Pointer' ? unalias(actual.element) : actual
  return base.kind === 'Named' ? base.origin : base
}
