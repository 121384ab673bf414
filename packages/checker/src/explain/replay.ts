/** Runs an inference of the check once more: with a trace, and with changes, to see whether a fix would work. */
import { type InferenceProblem, type InferenceTrace, infer, traceInference } from '@gotc/infer'
import type { Expr } from '@gotc/syntax'
import { Context, componentTypes, Signature, Substitution, type Type, type TypeParam } from '@gotc/types'
import { assignable, satisfies } from '@gotc/typesets'
import type { PosedProblem } from './evidence'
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
  const taken = [...given, ...(problem.typeArguments ?? [])].flatMap(typeParamsIn).map(({ object }) => object.name)
  return { ...setting, ...posed, site, trace, say: withDistinctNames(setting.say, trace.typeParams, taken) }
}

export function isGenericSignature(type: Type): boolean {
  return type.kind === 'Signature' && type.typeParams.length > 0
}

export function typeParamsIn(root: Type): TypeParam[] {
  const parts = new Set([root])
  for (const part of parts) for (const component of componentTypes(part)) parts.add(component)
  return [...parts].filter((part) => part.kind === 'TypeParam')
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

/** Whether the use would be valid if the argument at `index` had another type. */
export function worksWithArgument(replayed: Replay, index: number, type: Type): boolean {
  const { problem } = replayed
  const changed = problem.arguments.map((argument, other) => (other === index ? { ...argument, type } : argument))
  return works(replayed, { ...problem, arguments: changed })
}

/** The callee as it is written with the first of `candidates` for `typeParam` that makes the use valid, if one does. */
export function workingInstance(
  replayed: Replay,
  typeParam: TypeParam,
  candidates: readonly Type[],
): string | undefined {
  const { problem, trace, info, site, say } = replayed
  const index = trace.typeParams.indexOf(typeParam)
  const callee = calleeOf(info, site)
  if (callee === undefined || index >= problem.typeParams.length) return undefined
  const earlier = trace.found.slice(0, index).flatMap((type) => (type === null ? [] : filledIn(replayed, type)))
  if (earlier.length < index) return undefined
  const working = candidates
    .map((candidate) => [...earlier, candidate])
    .filter((types) => !types.flatMap(typeParamsIn).some((mentioned) => trace.typeParams.includes(mentioned)))
    .find((typeArguments) => works(replayed, { ...problem, typeArguments }))
  return working && say`${callee.name}[${working.map((type) => say`${type}`).join(', ')}]`
}

function works({ rules }: Replay, problem: InferenceProblem): boolean {
  const result = infer(problem)
  if (!result.ok) return false
  const context = new Context()
  const callee = new Substitution(problem.typeParams, result.typeArguments, context)
  return (
    problem.typeParams.every(({ underlying }, index) =>
      satisfies(result.typeArguments[index], callee.apply(underlying), rules),
    ) &&
    problem.arguments.every(({ type, parameter }, index) => {
      if (type.kind !== 'Signature' || !isGenericSignature(type)) return assignable(type, callee.apply(parameter))
      const own = new Substitution(type.typeParams, result.ofArguments[index], context)
      return assignable(own.apply(new Signature(type.params, type.results, type.variadic)), callee.apply(parameter))
    })
  )
}
