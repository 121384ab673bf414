/** The first step of inference with tuples: how many components each tuple-constrained type parameter has. */
import { componentTypes, type Type, type TypeParam, tupleConstraintOf, unalias, type Var } from '@gotc/types'
import { coreType, lookupFieldOrMethod, typeSetOf } from '@gotc/typesets'

/** Compares the shapes of parameters and arguments. What does not fit is passed over here, and reported by unification. */
export class ArityFinder {
  private readonly arities = new Map<TypeParam, number>()
  /** The parameters that stand for a tuple-constrained parameter of the calling function, which is one opaque value. */
  readonly opaque = new Set<TypeParam>()
  /** The tuple that a parameter was seen to be as a whole, and not spread over a list. */
  readonly wholes = new Map<TypeParam, Type>()
  /** The steps left. Shapes that unfold without end through methods or constraints use them up. */
  private fuel = 0

  constructor(private readonly typeParams: readonly TypeParam[]) {}

  arityOf(typeParam: TypeParam): number | undefined {
    const constraint = tupleConstraintOf(typeParam)
    if (this.opaque.has(typeParam)) return 1
    return constraint?.rest === null ? constraint.components.length : this.arities.get(typeParam)
  }

  /** One list may give the arity that another needs, so `match` runs until it finds nothing new. */
  repeat(match: () => void): void {
    for (let known = -1; known !== this.arities.size + this.opaque.size; ) {
      known = this.arities.size + this.opaque.size
      this.fuel = 10_000
      match()
    }
  }

  private tupleParam(type: Type): TypeParam | undefined {
    const actual = unalias(type)
    return actual.kind === 'TypeParam' && this.typeParams.includes(actual) && tupleConstraintOf(actual)
      ? actual
      : undefined
  }

  /** @param isOpenEnded Whether the arguments go on into a variadic parameter, so that their number says nothing. */
  matchLists(parameters: readonly Type[], given: readonly Type[], isOpenEnded = false): void {
    const tuples = parameters.map((parameter) => this.tupleParam(parameter))
    if (parameters.length === given.length) {
      for (const [index, tuple] of tuples.entries())
        if (tuple && tupleConstraintOf(given[index])) this.matchWhole(tuple, given[index])
    }
    const widthOf = (tuple: TypeParam | undefined): number | undefined =>
      tuple === undefined ? 1 : this.arityOf(tuple)
    const unknown = tuples.filter((tuple) => widthOf(tuple) === undefined)
    if (unknown[0] !== undefined) {
      const left = given.length - tuples.reduce((sum, tuple) => sum + (widthOf(tuple) ?? 0), 0)
      if (isOpenEnded || unknown.some((tuple) => tuple !== unknown[0])) return
      // A count that does not come out even is rounded, so that the mismatch shows as a wrong number of values.
      this.arities.set(
        unknown[0],
        Math.max(Math.floor(left / unknown.length), tupleConstraintOf(unknown[0])?.components.length ?? 0),
      )
    }
    let next = 0
    for (const [index, tuple] of tuples.entries()) {
      if (tuple === undefined && next < given.length) this.match(parameters[index], given[next])
      next += widthOf(tuple) ?? 0
    }
  }

  private matchWhole(typeParam: TypeParam, given: Type): void {
    const { underlying } = given
    if (tupleConstraintOf(given) !== undefined) this.opaque.add(typeParam)
    else if (underlying.kind !== 'TupleType') return
    else if (!this.arities.has(typeParam)) this.arities.set(typeParam, underlying.fields.length)
    if (unalias(this.wholes.get(typeParam) ?? underlying).kind !== 'Named') this.wholes.set(typeParam, given)
  }

  match(parameterType: Type, givenType: Type): void {
    if (this.fuel-- <= 0) return
    const [parameter, given] = [unalias(parameterType), unalias(givenType)]
    const tuple = this.tupleParam(parameter)
    if (tuple !== undefined) this.matchWhole(tuple, given)
    else if (parameter.kind === 'Named' && given.kind === 'Named' && parameter.origin === given.origin)
      this.matchParts(parameter, given)
    else if (parameter.kind !== 'Named' || parameter.origin !== parameter) this.matchStructure(parameter, given)
  }

  private matchStructure(parameter: Type, given: Type): void {
    const { underlying } = parameter
    for (const method of underlying.kind === 'Interface' ? typeSetOf(underlying).methods : []) {
      const { object } = lookupFieldOrMethod(given, false, method.package, method.name)
      if (object !== undefined) this.match(method.type, object.type)
    }
    const [wanted, actual] = [coreType(parameter), coreType(given)]
    if (wanted?.kind === 'Signature' && actual?.kind === 'Signature') {
      this.matchLists(typesOf(wanted.params), typesOf(actual.params))
      this.matchLists(typesOf(wanted.results), typesOf(actual.results))
    } else if (wanted !== undefined && wanted.kind === actual?.kind && wanted.kind !== 'Interface')
      this.matchParts(wanted, actual)
  }

  private matchParts(parameter: Type, given: Type): void {
    const parts = componentTypes(given)
    for (const [index, part] of componentTypes(parameter).entries())
      if (index < parts.length) this.match(part, parts[index])
  }
}

export function typesOf(variables: readonly Var[]): Type[] {
  return variables.map(({ type }) => type)
}
