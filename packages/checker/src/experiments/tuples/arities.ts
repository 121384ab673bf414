/** The first step of inference with tuples: how many components each tuple-constrained type parameter has. */
import { type Type, type TypeParam, unalias, type Var } from '@gotc/types'
import { componentTypes, mentionsAny, tupleConstraintOf } from '@gotc/types/internal'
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
  /** While a generic function among the arguments is matched, its own type parameters. They are unknowns too. */
  private passed: readonly TypeParam[] = []

  /** @param outer If the function is an argument, the type parameters of the one called, which are yet to be inferred. */
  constructor(
    private readonly typeParams: readonly TypeParam[],
    private readonly outer: readonly TypeParam[],
  ) {}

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
    if (given.some((type) => this.isPassedTuple(type))) return
    const tuples = parameters.map((parameter) => this.tupleParam(parameter))
    if (parameters.length === given.length) {
      for (const [index, tuple] of tuples.entries())
        if (tuple && tupleConstraintOf(given[index])) this.matchWhole(tuple, given[index])
    }
    if (!isOpenEnded) this.shareOut(tuples, given.length)

    // Entries are paired from each end, as far as their places do not depend on an unknown arity.
    const pairUp = (order: readonly number[], types: readonly Type[]): boolean => {
      let next = 0
      for (const index of order) {
        const width = this.widthOf(tuples[index])
        if (width === undefined) return false
        if (tuples[index] === undefined && next < types.length) this.match(parameters[index], types[next])
        next += width
      }
      return true
    }
    const order = [...tuples.keys()]
    if (!pairUp(order, given) && !isOpenEnded) pairUp(order.reverse(), [...given].reverse())
  }

  private widthOf(tuple: TypeParam | undefined): number | undefined {
    return tuple === undefined ? 1 : this.arityOf(tuple)
  }

  /** If the arity of just one tuple in a list is unknown, it takes what the other entries leave of `count` values. */
  private shareOut(tuples: readonly (TypeParam | undefined)[], count: number): void {
    const unknown = tuples.filter((tuple) => this.widthOf(tuple) === undefined)
    const [first] = unknown
    if (first === undefined || unknown.some((tuple) => tuple !== first)) return
    const left = count - tuples.reduce((sum, tuple) => sum + (this.widthOf(tuple) ?? 0), 0)
    // A count that does not come out even is rounded, so that the mismatch shows as a wrong number of values.
    const least = tupleConstraintOf(first)?.components.length ?? 0
    this.arities.set(first, Math.max(Math.floor(left / unknown.length), least))
  }

  private isPassedTuple(type: Type): boolean {
    return tupleConstraintOf(type) !== undefined && mentionsAny(type, this.passed)
  }

  private matchWhole(typeParam: TypeParam, given: Type): void {
    const { underlying } = given
    if (this.isPassedTuple(given)) return
    if (tupleConstraintOf(given) !== undefined) this.opaque.add(typeParam)
    else if (underlying.kind !== 'TupleType') return
    else if (!this.arities.has(typeParam)) this.arities.set(typeParam, underlying.fields.length)
    if (mentionsAny(given, [...this.outer, ...this.passed])) return
    const earlier = this.wholes.get(typeParam)
    if (earlier === undefined || (unalias(earlier).kind !== 'Named' && unalias(given).kind === 'Named'))
      this.wholes.set(typeParam, given)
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
      const { passed } = this
      this.passed = [...passed, ...actual.typeParams]
      this.matchLists(typesOf(wanted.params), typesOf(actual.params))
      this.matchLists(typesOf(wanted.results), typesOf(actual.results))
      this.passed = passed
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
