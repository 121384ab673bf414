/** Why nothing determined a type parameter. */
import { BasicKind, isBasicKind, type Type, type TypeParam } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { specificTerms } from '@gotc/typesets'
import type { ExplainedProblem } from './explanation'
import { calleeOf } from './generics'
import { filledIn, foundFor, isGenericSignature, ownerOf, type Replay, typeParamsIn } from './replay'
import { listed } from './voice'

export function explainUndetermined(replayed: Replay): ExplainedProblem {
  const { say, trace } = replayed
  const unknown = trace.typeParams.filter((typeParam) => foundFor(replayed, typeParam) === null)
  const cyclic = trace.typeParams.filter((typeParam) => containsItself(replayed, typeParam))
  if (cyclic.length > 0) return explainCycle(replayed, cyclic)
  return {
    kind: 'undetermined',
    text: `Nothing determines ${listed(unknown.map((typeParam) => say`${typeParam}`))}.`,
    methods: [],
    reasons: unknown.map((typeParam) => whyUnknown(replayed, typeParam)),
    fixes: [writeItOut(replayed, unknown)],
  }
}

function containsItself(replayed: Replay, typeParam: TypeParam): boolean {
  const within = (next: TypeParam): TypeParam[] => {
    const found = foundFor(replayed, next)
    return found === null ? [] : typeParamsIn(found)
  }
  const reached = new Set(within(typeParam))
  for (const next of reached) for (const further of within(next)) reached.add(further)
  return reached.has(typeParam)
}

function explainCycle(replayed: Replay, cyclic: readonly TypeParam[]): ExplainedProblem {
  const { say } = replayed
  const equations = cyclic.map((typeParam) => say`${typeParam} is ${foundFor(replayed, typeParam) ?? typeParam}`)
  return {
    kind: 'cycle',
    text: `A type would have to contain itself: ${listed(equations)}.`,
    methods: [],
    reasons: [],
    fixes: ['Only a defined type can refer to itself. Change the constraints or arguments that close this circle.'],
  }
}

function whyUnknown(replayed: Replay, typeParam: TypeParam): string {
  const { say, trace, problem, expressions, info, site } = replayed
  const owner = ownerOf(replayed, typeParam)
  if (owner?.isArgument)
    return say`${typeParam} belongs to the generic function ${owner.generic.name}, and the parameter that takes it does not settle it.`

  const mentions = (type: Type): boolean => typeParamsIn(type).some(({ origin }) => origin === typeParam.origin)
  const index = problem.arguments.findIndex(({ parameter }) => mentions(parameter))
  if (index >= 0) {
    const { type, parameter } = problem.arguments[index]
    const argument = expressions[index]
    if (isBasicKind(type, BasicKind.UntypedNil)) return say`nil has no type, so it tells nothing about ${parameter}.`
    if (isUntyped(type))
      return say`${argument} is untyped, which counts for a plain ${typeParam} but not for ${parameter}.`
    if (isGenericSignature(type)) return say`${argument} is generic itself, so it leaves ${typeParam} open.`
    return say`Matching ${type} with ${parameter} does not involve ${typeParam}.`
  }

  const signature = calleeOf(info, site)?.object.type
  if (signature?.kind === 'Signature' && site.kind === 'CallExpr') {
    if (signature.params.some(({ type }) => mentions(type)))
      return say`${typeParam} occurs only in the variadic parameter, which gets no arguments.`
    if (signature.results.some(({ type }) => mentions(type)))
      return say`${typeParam} occurs in the result but in no parameter, and Go does not infer from how a result is used.`
  } else if (problem.arguments.length === 0)
    return say`The function is neither called nor assigned to a function type that would show ${typeParam}.`
  if (specificTerms(typeParam).length > 0)
    return say`${typeParam} occurs in no parameter, and its constraint admits more than one type.`
  const constrained = trace.typeParams.find((other) => other !== typeParam && mentions(other.constraint))
  return constrained === undefined
    ? say`${typeParam} occurs in no parameter.`
    : say`${typeParam} occurs in no parameter, and the constraint of ${constrained} does not reveal it.`
}

/** Type arguments are written from the left, so those before an unknown one must be written too. */
function writeItOut(replayed: Replay, unknown: readonly TypeParam[]): string {
  const { say } = replayed
  const owner = ownerOf(replayed, unknown[0])
  if (owner === undefined) return 'Write the type arguments out.'
  const own = unknown.filter((typeParam) => owner.typeParams.includes(typeParam))
  const last = owner.typeParams.indexOf(own[own.length - 1])
  // Those past the declared ones stand for components of tuples, and cannot be written.
  const needed = owner.typeParams.slice(0, Math.min(last + 1, owner.generic.typeParams.length))
  const written = needed.map((typeParam) => say`${filledIn(replayed, filledIn(replayed, typeParam))}`).join(', ')
  const names = listed(own.map((typeParam) => say`${typeParam}`))
  return say`Write ${owner.generic.name}[${written}], with the ${own.length === 1 ? 'type' : 'types'} that you mean in place of ${names}.`
}
