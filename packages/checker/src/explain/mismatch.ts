/** Why an equation of inference does not hold, and what would make it hold. */
import { type EquationSource, type InferenceStep, type TracedEquation, unify } from '@gotc/infer'
import { anyType, isInterface, isTypeParam, type Type, type TypeParam, unalias } from '@gotc/types'
import { identical, implementsInterface } from '@gotc/typesets'
import type { ExplainedProblem } from './explanation'
import { retypingFixes, slipFixes, typeArgumentFixes } from './fixes'
import { filledIn, foundFor, type Replay, stepThatFound } from './replay'
import { methodShortfall, type Shortfall, withFixes } from './shortfall'

type FailedEquation = EquationSource & TracedEquation

export function explainMismatch(replayed: Replay, step: FailedEquation): ExplainedProblem {
  for (const [x, y] of [...step.conflicts].reverse()) {
    for (const [typeParam, other] of [
      [x, y],
      [y, x],
    ]) {
      const known = foundFor(replayed, typeParam)
      if (known !== null && typeParam.kind === 'TypeParam')
        return explainConflict(replayed, step, typeParam, known, other)
    }
  }
  return explainShapes(replayed, step)
}

/** The methods of `target`, which may mention unknowns, that `type` cannot match. */
export function unmatchedMethods(replayed: Replay, type: Type, target: Type): Shortfall {
  const matches = (found: Type, wanted: Type): boolean => unify(found, wanted, replayed.trace.typeParams) !== undefined
  return methodShortfall(replayed, type, filledIn(replayed, target), { matches })
}

/** One type parameter would have to be two types. */
function explainConflict(
  replayed: Replay,
  step: FailedEquation,
  typeParam: TypeParam,
  known: Type,
  needed: Type,
): ExplainedProblem {
  const { say } = replayed
  const other = filledIn(replayed, needed)
  const earlier = stepThatFound(replayed, typeParam, known) ?? step
  const text =
    earlier === step
      ? say`${typeParam} would have to be both ${known} and ${other}.`
      : say`${typeParam} cannot be both ${known} (${origin(replayed, earlier)}) and ${other} (${origin(replayed, step)}).`
  const reasons =
    isInterface(known) !== isInterface(other) &&
    (implementsInterface(known, other) || implementsInterface(other, known))
      ? ['Inference never chooses between an interface and another type, even one that implements it.']
      : []

  const retypings = [retypingFixes(replayed, step, known), retypingFixes(replayed, earlier, other)]
  const fixes = [
    ...retypings.flatMap(({ conversion }) => conversion ?? []),
    ...typeArgumentFixes(replayed, typeParam, [known, other, anyType]),
  ]
  if (fixes.length === 0) fixes.push(...retypings.flatMap(({ replacement }) => replacement ?? []))
  if (fixes.length === 0) fixes.push(say`Use one type wherever ${typeParam} stands.`)
  return { kind: 'conflict', text, methods: [], reasons, fixes }
}

function origin({ say, site, expressions }: Replay, step: InferenceStep): string {
  if (step.kind === 'written') return 'as written'
  if (step.kind !== 'argument') return say`from the constraint of ${step.typeParam}`
  return site.kind === 'CallExpr' ? say`from ${expressions[step.index]}` : say`from ${step.right}`
}

/** The two types differ whatever the unknowns are. */
function explainShapes(replayed: Replay, step: FailedEquation): ExplainedProblem {
  const { say } = replayed
  const [given, pattern] = step.kind === 'argument' ? [step.right, step.left] : [step.left, step.right]
  if (isInterface(pattern) && !isTypeParam(pattern)) {
    const shortfall = unmatchedMethods(replayed, given, pattern)
    if (shortfall.methods.length > 0) {
      const text = say`${given} does not implement ${pattern}, whatever the type arguments are.`
      return { kind: 'mismatch', text, ...withFixes(shortfall, slipFixes(replayed, step)) }
    }
  }
  const text =
    step.kind === 'argument'
      ? say`${given} does not have the form ${pattern}.`
      : say`${step.typeParam} is ${given}, but its constraint needs the form ${pattern}.`
  const fixes = slipFixes(replayed, step.kind === 'argument' ? step : stepThatFound(replayed, step.typeParam, given))
  const what = step.kind === 'argument' && replayed.site.kind !== 'CallExpr' ? 'it as a function' : 'a value'
  if (fixes.length === 0) fixes.push(say`Use ${what} whose type has the form ${filledIn(replayed, pattern)}.`)
  return { kind: 'mismatch', text, methods: [], reasons: whereTheyDiffer(replayed, step), fixes }
}

function whereTheyDiffer({ say, trace }: Replay, { left, right, conflicts }: FailedEquation): string[] {
  const [x, y] = conflicts[conflicts.length - 1]
  const isWhole = (type: Type): boolean => [left, right].some((side) => identical(side.underlying, type.underlying))
  if (x.kind === 'Signature' && y.kind === 'Signature') {
    const lists =
      x.params.length !== y.params.length ? 'parameters' : x.results.length !== y.results.length ? 'results' : null
    const subject = isWhole(x) ? 'The two' : say`${x} and ${y}`
    return [
      lists === null
        ? `${subject} differ in that only one is variadic.`
        : `${subject} have different numbers of ${lists}.`,
    ]
  }
  if (isWhole(x) && isWhole(y)) return []
  const [defined, literal] = unalias(x).kind === 'Named' ? [x, y] : [y, x]
  if (unalias(defined).kind === 'Named' && unify(defined.underlying, literal, trace.typeParams) !== undefined)
    return [say`Within another type, ${defined} does not match ${literal}, although its underlying type does.`]
  return [say`They differ where one has ${x} and the other ${y}.`]
}
