/** Runs an inference of the check once more, this time with a trace. */
import { type InferenceStep, type InferenceTrace, traceInference } from '@gotc/infer'
import type { Expr } from '@gotc/syntax'
import { Context, Substitution, type Type, type TypeParam } from '@gotc/types'
import { partsOf } from '@gotc/types/internal'

import type { PosedProblem } from '../facts/evidence'
import { calleeOf, type Generic, genericIn } from './generics'
import type { Setting } from './setting'
import { withDistinctNames } from './voice'

/** An inference with its trace. `say` tells its type parameters from others of the same name. */
export interface Replay extends Setting, PosedProblem {
  readonly site: Expr
  readonly trace: InferenceTrace
}

export function replay(setting: Setting, site: Expr, posed: PosedProblem): Replay {
  const { problem } = posed
  const trace = traceInference(problem)
  const given = problem.arguments.flatMap(({ type, typeArguments = [] }) =>
    isGenericSignature(type) ? typeArguments : [type],
  )
  // The parameters of the enclosing function can enter through the arguments, and through one another's constraints.
  const foreign = new Set(
    [...given, ...(problem.typeArguments ?? [])].filter((type) => type !== null).flatMap(typeParamsIn),
  )
  for (const { constraint } of foreign) for (const typeParam of typeParamsIn(constraint)) foreign.add(typeParam)
  const taken = [...foreign].map(({ object }) => object.name)
  return { ...setting, ...posed, site, trace, say: withDistinctNames(setting.say, trace.typeParams, taken) }
}

export function isGenericSignature(type: Type): boolean {
  return type.kind === 'Signature' && type.typeParams.length > 0
}

export function typeParamsIn(root: Type): TypeParam[] {
  return partsOf(root).filter((part) => part.kind === 'TypeParam')
}

/** What `type` had been found to be when inference ended, if it is one of the parameters solved for. */
export function foundFor({ trace }: Replay, type: Type): Type | null {
  return type.kind === 'TypeParam' ? (trace.found[trace.typeParams.indexOf(type)] ?? null) : null
}

/** `type` with what had been found filled in. */
export function filledIn({ trace }: Replay, type: Type): Type {
  return new Substitution(trace.typeParams, trace.found, new Context()).apply(type)
}

/** The function that declares one of the parameters solved for. */
interface Owner {
  readonly generic: Generic
  readonly isArgument: boolean
  /** Its type parameters as they were solved for. */
  readonly typeParams: readonly TypeParam[]
}

export function ownerOf({ info, site, problem, expressions, trace }: Replay, typeParam: TypeParam): Owner | undefined {
  const remaining = [...trace.typeParams]
  const candidates = [
    { generic: calleeOf(info, site), isArgument: false, typeParams: remaining.splice(0, problem.typeParams.length) },
    ...problem.arguments.map(({ type }, index) => ({
      generic: genericIn(info, expressions[index]),
      isArgument: true,
      typeParams: remaining.splice(0, type.kind === 'Signature' ? type.typeParams.length : 0),
    })),
  ]
  const owner = candidates.find(({ typeParams }) => typeParams.includes(typeParam))
  return owner?.generic && { ...owner, generic: owner.generic }
}

/** The step that found `type`, for `typeParam` itself or else for a parameter that is joined with it. */
export function stepThatFound({ trace }: Replay, typeParam: TypeParam, type: Type): InferenceStep | undefined {
  const finds = trace.steps.flatMap((step) =>
    ('bindings' in step ? step.bindings : [step])
      .filter((binding) => binding.type === type)
      .map((binding) => ({ step, binding })),
  )
  return (finds.find(({ binding }) => binding.typeParam === typeParam) ?? finds.at(0))?.step
}
