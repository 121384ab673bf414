/** Words the steps of inference. */

import type { Binding, InferenceStep, TracedEquation } from '@gotc/infer'
import { unparen } from '@gotc/syntax'
import { BasicKind, isBasicKind } from '@gotc/types'
import { isUntyped, tupleConstraintOf } from '@gotc/types/internal'
import { specificTerms } from '@gotc/typesets'
import { counted } from '../diagnostics/message'
import { componentPattern } from '../experiments/tuples/inference'
import type { ExplainedStep } from './explanation'
import { foundFor, type Replay } from './replay'
import { listed } from './voice'

export function explainSteps(replayed: Replay): ExplainedStep[] {
  const { say, trace } = replayed
  const steps = trace.steps.filter(isWorthTelling).map((step): ExplainedStep => {
    const bindings = ('bindings' in step ? step.bindings : [step]).map(({ typeParam, type }) => ({
      typeParam: say`${typeParam}`,
      type: say`${type}`,
    }))
    if (!('bindings' in step)) return { kind: step.kind, text: describe(replayed, step), bindings }
    const equation = { left: say`${step.left}`, right: say`${step.right}`, holds: step.conflicts.length === 0 }
    return { kind: step.kind, text: `${describe(replayed, step)} ${outcome(replayed, step)}`, equation, bindings }
  })
  return trace.result.ok ? [...steps, ...ignoredConstants(replayed)] : steps
}

/** That a constraint agrees with what is known is told once, at the end. */
function isWorthTelling(step: InferenceStep): boolean {
  return (step.kind !== 'coreType' && step.kind !== 'method') || step.bindings.length + step.conflicts.length > 0
}

function describe({ say, site, expressions }: Replay, step: InferenceStep): string {
  switch (step.kind) {
    case 'written':
      // A tuple may also have been seen whole in an argument, when its components were counted.
      if (tupleConstraintOf(step.typeParam.origin)) return say`${step.typeParam} is given whole, as ${step.type}.`
      return say`${step.typeParam} is written out as ${step.type}.`
    case 'argument':
      if (expressions[step.index].kind === 'ExpandExpr')
        return say`A value of ${expressions[step.index]} has type ${step.right}, which must match ${step.left}.`
      return site.kind === 'CallExpr'
        ? say`The argument ${expressions[step.index]} has type ${step.right}, which must match ${step.left}.`
        : say`The function is used as a value of type ${step.right}, which must match ${step.left}.`
    case 'coreType': {
      const terms = specificTerms(step.typeParam)
      const shape =
        terms.length === 1 ? say`${terms[0].tilde ? '~' : ''}${step.right}` : say`the common type ${step.right}`
      return say`${step.typeParam} is ${step.left}, which must match ${shape} from its constraint.`
    }
    case 'method':
      return say`The method ${step.method.name} of ${step.typeParam} has type ${step.left}, which must match ${step.right} from its constraint.`
    case 'onlyType': {
      const arity = componentPattern(step.typeParam)?.fields.length
      return arity === undefined
        ? say`The constraint of ${step.typeParam} admits only one type. So ${step.typeParam} is ${step.type}.`
        : say`${step.typeParam} has ${counted(arity, 'component')} here. So ${step.typeParam} is ${step.type}.`
    }
    case 'default': {
      const constants = listed(step.indices.map((index) => say`${expressions[index]}`))
      const kind = step.indices.length === 1 ? say`is an ${step.untyped}` : say`combine to an ${step.untyped}`
      return say`Only untyped arguments are left for ${step.typeParam}: ${constants} ${kind}. So ${step.typeParam} is its default type, ${step.type}.`
    }
    case 'substitution':
      return say`Filling in what is known, ${step.typeParam} goes from ${step.previous ?? step.typeParam} to ${step.type}.`
  }
}

function outcome(replayed: Replay, { bindings, conflicts }: TracedEquation): string {
  const found = bindings.map((binding) => describeBinding(replayed, binding)).join(', and ')
  if (conflicts.length > 0) return found === '' ? 'It does not.' : `So ${found}, but the rest does not match.`
  return found === '' ? 'It does.' : `So ${found}.`
}

function describeBinding({ say, trace }: Replay, { typeParam, type, previous }: Binding): string {
  if (previous !== null) return say`${typeParam} becomes ${type}, which is more specific than ${previous}`
  const isJoined = type.kind === 'TypeParam' && trace.typeParams.includes(type)
  return isJoined ? say`${typeParam} is the same as ${type}` : say`${typeParam} is ${type}`
}

/** An untyped constant for a parameter that something else has determined, which often surprises. */
function ignoredConstants(replayed: Replay): ExplainedStep[] {
  const { say, trace, problem, expressions } = replayed
  return problem.arguments.flatMap(({ parameter, type }, index): ExplainedStep[] => {
    const typeParam = trace.typeParams.find(
      ({ origin }) => parameter.kind === 'TypeParam' && origin === parameter.origin,
    )
    const known = typeParam && foundFor(replayed, typeParam)
    const isUsed = trace.steps.some((step) => step.kind === 'default' && step.indices.includes(index))
    // A tuple literal that is to have no say is posed as nil.
    const isNil = isBasicKind(type, BasicKind.UntypedNil) && unparen(expressions[index]).kind !== 'TupleLit'
    if (!known || isUsed || !isUntyped(type) || isNil) return []
    const text = say`The argument ${expressions[index]} is untyped, so it has no say: ${typeParam} is already ${known}.`
    return [{ kind: 'ignored', text, bindings: [] }]
  })
}
