import { type Context, Signature, Substitution, type Type, type TypeParam } from '@gotc/types'
import { occurringIn } from '@gotc/types/internal'

/** Substitutes the types found into one another. One that depends on itself or on an unknown becomes `null`. */
export function simplify(
  typeParams: readonly TypeParam[],
  bound: readonly (Type | null)[],
  context: Context,
): (Type | null)[] {
  // A generic function that was bound whole is an ordinary one once its own parameters are substituted.
  const found = bound.map((type) =>
    type?.kind === 'Signature' && type.typeParams.length > 0
      ? new Signature(type.params, type.results, type.variadic)
      : type,
  )
  const dependencies = found.map((type) => (type === null ? [] : occurringIn(type, typeParams)))
  const solved = found.map((type, index) => (dependencies[index].length === 0 ? type : null))
  for (let progress = true; progress; ) {
    progress = false
    found.forEach((type, index) => {
      if (type === null || solved[index] !== null) return
      if (dependencies[index].some((typeParam) => solved[typeParams.indexOf(typeParam)] === null)) return
      solved[index] = new Substitution(typeParams, solved, context).apply(type)
      progress = true
    })
  }
  return solved
}
