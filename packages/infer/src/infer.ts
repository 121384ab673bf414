/**
 * Type inference. Its sources of information come in order of precedence: typed arguments, then constraints until they
 * tell nothing new, then untyped constants. Last, the types found are substituted into one another.
 */
import {
  BasicKind,
  Context,
  defaultType,
  isBasicKind,
  isUntyped,
  Substitution,
  type Type,
  type TypeParam,
  widerUntyped,
} from '@gotc/types'
import { coreType, specificTerms, whyMethodsMissing } from '@gotc/typesets'
import { Bindings } from './bindings'
import { type Equation, setUpEquations } from './equations'
import { mentionsAny, occurringIn } from './occurrences'
import type { InferenceFailure, InferenceProblem, InferenceResult } from './problem'
import { Unifier } from './unifier'

/** Infers the type arguments that a use of a generic function leaves out. */
export function infer(problem: InferenceProblem): InferenceResult {
  const context = problem.context ?? new Context()
  const { typeParams, known, equations } = setUpEquations(problem, context)
  const bindings = new Bindings(typeParams, known)
  const unifier = new Unifier(bindings, (problem.minorVersion ?? 21) >= 21)
  const failure =
    bindings.unknownCount === 0
      ? null
      : (useTypedArguments(equations, bindings, unifier, context) ??
        useConstraints(bindings, unifier) ??
        useUntypedConstants(equations, bindings))
  if (failure !== null) return { ok: false, failure }

  const solved = simplify(bindings, context)
  const typeArguments = solved.filter((type) => type !== null)
  if (typeArguments.length < solved.length)
    return { ok: false, failure: { kind: 'undetermined', typeParam: typeParams[solved.indexOf(null)] } }
  const ofCallee = typeArguments.splice(0, problem.typeParams.length)
  return {
    ok: true,
    typeArguments: ofCallee,
    ofArguments: equations.map(({ typeParamCount }) => typeArguments.splice(0, typeParamCount)),
  }
}

function useTypedArguments(
  equations: readonly Equation[],
  bindings: Bindings,
  unifier: Unifier,
  context: Context,
): InferenceFailure | null {
  const { typeParams } = bindings
  for (const [index, { parameter, argument, typeParamCount }] of equations.entries()) {
    // An equation without unknowns is left to the assignment that follows, which knows more rules.
    if (
      isUntyped(argument) ||
      !(mentionsAny(parameter, typeParams) || (typeParamCount > 0 && mentionsAny(argument, typeParams)))
    )
      continue
    if (unifier.unify(parameter, argument, 'assignable')) continue
    const isAnyKnown = bindings.unknownCount < typeParams.length
    const inferred = isAnyKnown ? new Substitution(typeParams, bindings.snapshot(), context).apply(parameter) : null
    return { kind: 'argument', index, parameter, inferred, typeParams }
  }
  return null
}

function useConstraints(bindings: Bindings, unifier: Unifier): InferenceFailure | null {
  for (let unknownBefore = -1; unknownBefore !== bindings.unknownCount; ) {
    unknownBefore = bindings.unknownCount
    for (const [index, typeParam] of bindings.typeParams.entries()) {
      const failure = useConstraint(typeParam, index, bindings, unifier)
      if (failure !== null) return failure
    }
  }
  return null
}

function useConstraint(
  typeParam: TypeParam,
  index: number,
  bindings: Bindings,
  unifier: Unifier,
): InferenceFailure | null {
  const type = bindings.at(index)
  const terms = specificTerms(typeParam)
  if (type === null) {
    // A constraint that admits one type only says what the argument must be.
    if (terms.length === 1 && !terms[0].tilde) bindings.set(index, terms[0].type)
    return null
  }
  const core = terms.length === 0 ? undefined : terms.length === 1 ? terms[0].type : coreType(typeParam)
  if (core !== undefined && !unifier.unify(type, core, 'loose'))
    return { kind: 'constraint', typeParam, type, reason: null }
  const reason = whyMethodsMissing(type, typeParam.underlying, {
    matches: (found, wanted) => unifier.unify(found, wanted, 'exact'),
  })
  return reason === null ? null : { kind: 'constraint', typeParam, type, reason }
}

function useUntypedConstants(equations: readonly Equation[], bindings: Bindings): InferenceFailure | null {
  if (bindings.unknownCount === 0) return null
  const widest = new Map<number, Type>()
  for (const [index, { parameter, argument }] of equations.entries()) {
    const bound = bindings.indexOf(parameter)
    if (bound < 0 || bindings.at(bound) !== null || !isUntyped(argument) || isBasicKind(argument, BasicKind.UntypedNil))
      continue
    const previous = widest.get(bound) ?? argument
    const wider = widerUntyped(previous, argument)
    if (wider === null) return { kind: 'untyped', index, typeParam: bindings.typeParams[bound], previous }
    widest.set(bound, wider)
  }
  for (const [bound, type] of widest) bindings.set(bound, defaultType(type))
  return null
}

/** Substitutes the types found into one another. One that depends on itself or on an unknown becomes `null`. */
function simplify(bindings: Bindings, context: Context): (Type | null)[] {
  const { typeParams } = bindings
  const found = bindings.snapshot()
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
