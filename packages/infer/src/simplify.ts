import { type Context, Substitution, type Type, type TypeParam } from '@gotc/types'
import { occurringIn } from './occurrences'

/** Substitutes the types found into one another. One that depends on itself or on an unknown becomes `null`. */
export function simplify(
  typeParams: readonly TypeParam[],
  found: readonly (Type | null)[],
  context: Context,
): (Type | null)[] {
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
