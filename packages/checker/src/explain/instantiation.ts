/** Explains one use of a generic: inference, then the constraints, then the passing of the arguments. */
import type { InferenceFailure } from '@gotc/infer'
import type { Expr } from '@gotc/syntax'
import { anyType, Context, defaultType, objectString, Substitution } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { satisfies, typeSetOf } from '@gotc/typesets'
import type { ExplainedInstance, ExplainedInstantiation, ExplainedProblem, ExplainedStep } from './explanation'
import { slipFixes, typeArgumentFixes } from './fixes'
import { calleeOf, type Generic, genericIn } from './generics'
import { explainMismatch, unmatchedMethods } from './mismatch'
import { isGenericSignature, ownerOf, type Replay, replay, stepThatFound, typeParamsIn } from './replay'
import type { Setting } from './setting'
import { shortfallOf, withFixes } from './shortfall'
import { explainSteps } from './steps'
import { componentNotes } from './tuples'
import { explainUndetermined } from './undetermined'

type Findings = Pick<ExplainedInstantiation, 'steps' | 'problems'>

export function explainInstantiation(setting: Setting, site: Expr): ExplainedInstantiation {
  const { info, say } = setting
  const posed = info.evidence.problems.get(site)
  const passed = posed?.expressions.filter((_, index) => isGenericSignature(posed.problem.arguments[index].type)) ?? []
  const generics = [calleeOf(info, site), ...passed.map((argument) => genericIn(info, argument))].filter(
    (generic) => generic !== undefined,
  )
  const replayed = posed && replay(setting, site, posed)
  const findings = [
    ...(replayed === undefined ? generics.map((generic) => writtenOut(setting, generic)) : [inferred(replayed)]),
    ...generics.map((generic) => checkConstraints(setting, generic, generics.length > 1, replayed)),
  ]
  return {
    expression: say`${site}`,
    declarations: [...new Set(generics.map(({ object }) => say`${(qualifier) => objectString(object, qualifier)}`))],
    notes: replayed === undefined ? [] : [...renamings(replayed), ...componentNotes(replayed)],
    steps: findings.flatMap(({ steps }) => steps),
    instances: generics.flatMap((generic) => instanceOf(setting, generic)),
    problems: findings.flatMap(({ problems }) => problems),
  }
}

function renamings(replayed: Replay): string[] {
  const { say, trace } = replayed
  return trace.typeParams.flatMap((typeParam) => {
    const [name, shown] = [typeParam.object.name, say`${typeParam}`]
    const owner = ownerOf(replayed, typeParam)
    return name === shown || owner === undefined
      ? []
      : say`The ${name} of ${owner.generic.name} is written ${shown} here, as there is another ${name}.`
  })
}

function writtenOut({ say }: Setting, { typeParams, instance }: Generic): Findings {
  const steps = (instance?.typeArguments ?? []).slice(0, typeParams.length).map((type, index): ExplainedStep => {
    const binding = { typeParam: say`${typeParams[index]}`, type: say`${type}` }
    return { kind: 'written', text: `${binding.typeParam} is written out as ${binding.type}.`, bindings: [binding] }
  })
  return { steps, problems: [] }
}

function inferred(replayed: Replay): Findings {
  const { result } = replayed.trace
  const problems = result.ok ? misfitConstants(replayed) : [explainFailure(replayed, result.failure)]
  return { steps: explainSteps(replayed), problems }
}

function explainFailure(replayed: Replay, failure: InferenceFailure): ExplainedProblem {
  const { say, trace, problem, expressions } = replayed
  if (failure.kind === 'untyped') {
    const { typeParam, index } = failure
    const { parameter, type } = problem.arguments[index]
    const first = problem.arguments.findIndex(
      (other) => other.parameter === parameter && other.type === failure.previous,
    )

    return {
      kind: 'constants',
      text: say`${typeParam} cannot hold both ${expressions[first]} (${failure.previous}) and ${expressions[index]} (${type}).`,
      methods: [],
      reasons: ['Among untyped constants, only numbers of different kinds combine.'],
      fixes: ['Pass constants of one kind.', ...typeArgumentFixes(replayed, typeParam, [anyType])],
    }
  }
  if (failure.kind === 'constraint' && failure.reason !== null) {
    const { typeParam, type } = failure
    const text = say`${typeParam} is ${type}, which does not satisfy ${typeParam.constraint}.`
    const shortfall = unmatchedMethods(replayed, type, typeParam.constraint)
    const fixes = slipFixes(replayed, stepThatFound(replayed, typeParam, type))
    if (shortfall.methods.length > 0) return { kind: 'unsatisfied', text, ...withFixes(shortfall, fixes) }
  }
  const last = trace.steps.at(-1)
  const hasFailed = last !== undefined && 'conflicts' in last && last.conflicts.length > 0
  return hasFailed ? explainMismatch(replayed, last) : explainUndetermined(replayed)
}

/** The untyped constants that had no say in inference, and then do not fit the type that it found. */
function misfitConstants(replayed: Replay): ExplainedProblem[] {
  const { say, trace, problem, expressions, diagnostics } = replayed
  const { result } = trace
  return problem.arguments.flatMap(({ parameter, type }, index): ExplainedProblem[] => {
    const expression = expressions[index]
    const error = diagnostics.find(({ source }) => source.pos === expression.pos && source.end === expression.end)
    if (!result.ok || error === undefined || !isUntyped(type) || parameter.kind !== 'TypeParam') return []
    const found = result.typeArguments.at(problem.typeParams.indexOf(parameter))
    if (found === undefined || !problem.typeParams.includes(parameter)) return []
    const isWider = error.code === 'TruncatedFloat' && satisfies(defaultType(type), parameter.underlying)
    const wider = isWider ? [say`Convert the typed arguments to ${defaultType(type)}.`] : []
    const text = say`${parameter} is ${found}, and ${expression} is not a value of that type.`
    return [
      {
        kind: 'unassignable',
        text,
        methods: [],
        reasons: [],
        fixes: [say`Pass a value that fits ${found}.`, ...wider],
      },
    ]
  })
}

function checkConstraints(
  setting: Setting,
  generic: Generic,
  isOneOfSeveral: boolean,
  replayed: Replay | undefined,
): Findings {
  const { name, typeParams, instance } = generic
  const { say, rules } = setting
  const steps: ExplainedStep[] = []
  const problems: ExplainedProblem[] = []
  if (instance?.typeArguments.length !== typeParams.length) return { steps, problems }
  const substitution = new Substitution(typeParams, instance.typeArguments, new Context())
  typeParams.forEach((typeParam, index) => {
    if (typeParam.constraint.kind !== 'TupleConstraint' && typeSetOf(typeParam.underlying).isAll) return
    const type = instance.typeArguments[index]
    const isNamed = typeParam.constraint.underlying.kind === 'Interface'
    const constraint = substitution.apply(isNamed ? typeParam.constraint : typeParam.underlying)
    const needsOwner = isOneOfSeveral || typeParamsIn(type).length > 0
    const whose = say`${constraint}, the constraint of ${needsOwner ? say`${name}'s ` : ''}${typeParam.object.name === '_' ? `type parameter ${index + 1}` : typeParam}`
    if (satisfies(type, constraint, rules)) {
      steps.push({ kind: 'satisfied', text: say`${type} satisfies ${whose}.`, bindings: [] })
      return
    }
    const shortfall = shortfallOf(setting, type, constraint)
    const fixes =
      replayed && slipFixes(replayed, stepThatFound(replayed, typeParam, type), shortfall.methods.length > 0)
    problems.push({
      kind: 'unsatisfied',
      text: say`${type} does not satisfy ${whose}.`,
      ...withFixes(shortfall, fixes ?? []),
    })
  })
  return { steps, problems }
}

function instanceOf({ say }: Setting, { name, typeParams, instance }: Generic): ExplainedInstance[] {
  if (instance?.typeArguments.length !== typeParams.length) return []
  const typeArguments = instance.typeArguments.map((type, index) => ({
    typeParam: say`${typeParams[index]}`,
    type: say`${type}`,
  }))
  const written = typeArguments.map(({ type }) => type).join(', ')
  return [{ name: say`${name}[${written}]`, typeArguments, type: say`${instance.type.underlying}` }]
}
