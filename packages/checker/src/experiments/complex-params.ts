/** The `complexparams` experiment: `real`, `imag` and `complex` on operands of type parameter type. */
import type { Derivation, Type } from '@gotc/types'
import { derive } from '@gotc/types/internal'
import { specificTypes } from '@gotc/typesets/internal'

/** The type of the result for a type parameter whose specific types are all in the derivation's domain. */
export function derivedResult(derivation: Derivation, typeParam: Type): Type {
  const [first, ...others] = specificTypes(typeParam).map((specific) => derive(derivation, specific))
  return others.every((other) => other === first) ? first : derive(derivation, typeParam)
}
