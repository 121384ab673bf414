/**
 * Type inference. Its sources of information come in order of precedence: typed arguments, then constraints until they
 * tell nothing new, then untyped constants. Last, the types found are substituted into one another.
 */
import { BasicKind, Context, defaultType, isBasicKind, Substitution, type Type, type TypeParam } from '@gotc/types'
import { isUntyped, mentionsAny, widerUntyped } from '@gotc/types/internal'
import { coreType, specificTerms, typeSetOf } from '@gotc/typesets'
import { whyMethodsMissing } from '@gotc/typesets/internal'
import { Bindings } from './bindings'
import { type Equation, setUpEquations } from './equations'
import type { InferenceFailure, InferenceProblem, InferenceResult } from './problem'
import { simplify } from './simplify'
import type { InferenceTrace } from './trace'
import { Tracer } from './tracer'
import { matchesThroughInterfaces, Unifier } from './unifier'

interface Solver {
  readonly equations: readonly Equation[]
  readonly bindings: Bindings
  readonly unifier: Unifier
  readonly context: Context
  readonly tracer: Tracer | null
}

/** Infers the type arguments that a use of a generic function leaves out. */
export function infer(problem: InferenceProblem): InferenceResult {
  const context = problem.context ?? new Context()
  const { typeParams, known, equations } = setUpEquations(problem, context)
  const bindings = new Bindings(typeParams, known)
  const unifier = new Unifier(bindings, matchesThroughInterfaces(problem.minorVersion))
  return solve(problem, { equations, bindings, unifier, context, tracer: null })
}

/** Like {@link infer}, and also tells each step that led to the result. */
export function traceInference(problem: InferenceProblem): InferenceTrace {
  const context = problem.context ?? new Context()
  const { typeParams, known, equations } = setUpEquations(problem, context)
  const tracer = new Tracer(typeParams, known, matchesThroughInterfaces(problem.minorVersion))
  const { bindings, unifier, steps } = tracer
  const result = solve(problem, { equations, bindings, unifier, context, tracer })
  return { result, typeParams, found: bindings.snapshot(), steps }
}

function solve(problem: InferenceProblem, solver: Solver): InferenceResult {
  const { equations, bindings, context, tracer } = solver
  const { typeParams } = bindings
  const failure =
    bindings.unknownCount === 0
      ? null
      : (useTypedArguments(solver) ?? useConstraints(solver) ?? useUntypedConstants(solver))
  if (failure !== null) return { ok: false, failure }

  const solved = simplify(typeParams, bindings.snapshot(), context)
  tracer?.simplified(solved)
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

function useTypedArguments({ equations, bindings, unifier, context, tracer }: Solver): InferenceFailure | null {
  const { typeParams } = bindings
  for (const [index, { parameter, argument, typeParamCount }] of equations.entries()) {
    // An equation without unknowns is left to the assignment that follows, which knows more rules.
    if (
      isUntyped(argument) ||
      !(mentionsAny(parameter, typeParams) || (typeParamCount > 0 && mentionsAny(argument, typeParams)))
    )
      continue
    const unified = unifier.unify(parameter, argument, 'assignable')
    tracer?.solved({ kind: 'argument', index }, parameter, argument)
    if (unified) continue
    const isAnyKnown = bindings.unknownCount < typeParams.length
    const inferred = isAnyKnown ? new Substitution(typeParams, bindings.snapshot(), context).apply(parameter) : null
    return { kind: 'argument', index, parameter, inferred, typeParams }
  }
  return null
}

function useConstraints(solver: Solver): InferenceFailure | null {
  const { bindings } = solver
  for (let unknownBefore = -1; unknownBefore !== bindings.unknownCount; ) {
    unknownBefore = bindings.unknownCount
    for (const [index, typeParam] of bindings.typeParams.entries()) {
      const failure = useConstraint(solver, typeParam, index)
      if (failure !== null) return failure
    }
  }
  return null
}

function useConstraint(solver: Solver, typeParam: TypeParam, index: number): InferenceFailure | null {
  const { bindings, unifier, tracer } = solver
  const type = bindings.at(index)
  const terms = specificTerms(typeParam)
  if (type === null) {
    // A constraint that admits one type only says what the argument must be.
    if (terms.length !== 1 || terms[0].tilde) return null
    bindings.set(index, terms[0].type)
    tracer?.bound({ kind: 'onlyType' }, index, terms[0].type)
    return null
  }
  const core = terms.length === 0 ? undefined : terms.length === 1 ? terms[0].type : coreType(typeParam)
  if (core !== undefined) {
    const unified = unifier.unify(type, core, 'loose')
    tracer?.solved({ kind: 'coreType', typeParam }, type, core)
    if (!unified) return { kind: 'constraint', typeParam, type, reason: null }
  }
  return useMethods(solver, typeParam, type)
}

function useMethods({ bindings, unifier, tracer }: Solver, typeParam: TypeParam, type: Type): InferenceFailure | null {
  const constraint = typeParam.underlying
  // The methods of a type such as `*T` are not known before `T` is filled in. They are checked on instantiation.
  if (typeSetOf(constraint).methods.length === 0 || mentionsAny(type, bindings.typeParams)) return null
  const reason = whyMethodsMissing(type, constraint, {
    matches: (found, wanted) => {
      const unified = unifier.unify(found, wanted, 'exact')
      tracer?.solvedMethod(typeParam, found, wanted)
      return unified
    },
  })
  return reason === null ? null : { kind: 'constraint', typeParam, type, reason }
}

function useUntypedConstants({ equations, bindings, tracer }: Solver): InferenceFailure | null {
  if (bindings.unknownCount === 0) return null
  const widest = new Map<number, { untyped: Type; indices: number[] }>()
  for (const [index, { parameter, argument }] of equations.entries()) {
    const bound = bindings.indexOf(parameter)
    if (bound < 0 || bindings.at(bound) !== null || !isUntyped(argument) || isBasicKind(argument, BasicKind.UntypedNil))
      continue
    const { untyped: previous, indices } = widest.get(bound) ?? { untyped: argument, indices: [] }
    const untyped = widerUntyped(previous, argument)
    if (untyped === null) return { kind: 'untyped', index, typeParam: bindings.typeParams[bound], previous }
    indices.push(index)
    widest.set(bound, { untyped, indices })
  }
  for (const [bound, { untyped, indices }] of widest) {
    bindings.set(bound, defaultType(untyped))
    tracer?.bound({ kind: 'default', untyped, indices }, bound, defaultType(untyped))
  }
  return null
}
