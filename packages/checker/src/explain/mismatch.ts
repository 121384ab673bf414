/** Why an equation of inference does not hold, and what would make it hold. */
import { type EquationSource, type InferenceStep, type TracedEquation, unify } from '@gotc/infer'
import type { Expr } from '@gotc/syntax'
import {
  anyType,
  BasicInfo,
  isBasic,
  isInterface,
  isTypeParam,
  Pointer,
  Slice,
  type Type,
  type TypeParam,
  unalias,
} from '@gotc/types'
import { convertible, identical } from '@gotc/typesets'
import type { ExplainedProblem } from './explanation'
import { filledIn, foundFor, isGenericSignature, type Replay, workingInstance, worksWithArgument } from './replay'
import { methodShortfall, type Shortfall } from './shortfall'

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
  const text = say`${typeParam} cannot be both ${known} (${origin(replayed, earlier)}) and ${other} (${origin(replayed, step)}).`
  const reasons =
    isInterface(known) !== isInterface(other) && !isTypeParam(known) && !isTypeParam(other)
      ? ['Inference never chooses between an interface and another type, even one that implements it.']
      : []

  const instance = workingInstance(replayed, typeParam, [known, other, anyType])
  const fixes = [
    ...conversion(replayed, step, known),
    ...conversion(replayed, earlier, other),
    ...(instance === undefined ? [] : [`Write the type argument: ${instance}.`]),
  ]
  if (fixes.length === 0) fixes.push(say`Make the two agree on one type for ${typeParam}.`)
  return { kind: 'conflict', text, methods: [], reasons, fixes }
}

/** A parameter that was joined with another has its type from that one's step. */
function stepThatFound({ trace }: Replay, typeParam: TypeParam, known: Type): InferenceStep | undefined {
  const finds = trace.steps.flatMap((step) =>
    ('bindings' in step ? step.bindings : [step])
      .filter(({ type }) => type === known)
      .map((binding) => ({ step, binding })),
  )
  return (finds.find(({ binding }) => binding.typeParam === typeParam) ?? finds.at(0))?.step
}

function origin({ say, site, expressions }: Replay, step: InferenceStep): string {
  if (step.kind === 'written') return 'as written'
  if (step.kind !== 'argument') return say`from the constraint of ${step.typeParam}`
  return site.kind === 'CallExpr' ? say`from ${expressions[step.index]}` : say`from ${step.right}`
}

/** Only conversions that keep the meaning are offered, so not that of a number to a string. */
function conversion(replayed: Replay, step: InferenceStep, target: Type): string[] {
  const { say, site, expressions } = replayed
  if (step.kind !== 'argument' || site.kind !== 'CallExpr' || !isWritten(site.args, expressions[step.index])) return []
  const type = step.right
  const areNumbers = isBasic(type, BasicInfo.Numeric) && isBasic(target, BasicInfo.Numeric)
  const isFaithful = areNumbers || identical(type.underlying, target.underlying)
  if (!isFaithful || !convertible(type, target) || !worksWithArgument(replayed, step.index, target)) return []
  const name = say`${target}`
  return [
    say`Convert ${expressions[step.index]}: ${/^(\*|<-|func)/.test(name) ? `(${name})` : name}(${expressions[step.index]}).`,
  ]
}

/** One of several results of a call has no expression that could be changed. */
function isWritten(args: readonly Expr[], expression: Expr): boolean {
  return args.includes(expression)
}

/** The two types differ whatever the unknowns are. */
function explainShapes(replayed: Replay, step: FailedEquation): ExplainedProblem {
  const { say } = replayed
  const [given, pattern] = step.kind === 'argument' ? [step.right, step.left] : [step.left, step.right]
  if (isInterface(pattern) && !isTypeParam(pattern)) {
    const shortfall = unmatchedMethods(replayed, given, pattern)
    if (shortfall.methods.length > 0) {
      const changes = argumentChanges(replayed, step)
      const text = say`${given} does not implement ${pattern}, whatever the type arguments are.`
      return { kind: 'mismatch', text, ...shortfall, ...(changes.length > 0 && { fixes: changes }) }
    }
  }
  const text =
    step.kind === 'argument'
      ? say`${given} does not have the form ${pattern}.`
      : say`${step.typeParam} is ${given}, but its constraint needs the form ${pattern}.`
  const fixes = argumentChanges(
    replayed,
    step.kind === 'argument' ? step : stepThatFound(replayed, step.typeParam, given),
  )
  if (fixes.length === 0) fixes.push(say`Use a value whose type has the form ${filledIn(replayed, pattern)}.`)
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

/** The usual slips: a missing or surplus pointer, an array for a slice, and a slice for variadic arguments. */
function argumentChanges(replayed: Replay, step: InferenceStep | undefined): string[] {
  const { say, site, expressions, info } = replayed
  if (step?.kind !== 'argument' || site.kind !== 'CallExpr') return []
  const expression = expressions[step.index]
  const { type } = replayed.problem.arguments[step.index]
  if (!isWritten(site.args, expression) || isGenericSignature(type)) return []
  const { underlying } = type
  const isVariable = info.types.get(expression)?.mode === 'variable'
  const changes: [Type, string][] = []
  if (isVariable || expression.kind === 'CompositeLit')
    changes.push([new Pointer(type), say`Pass its address: &${expression}.`])
  if (underlying.kind === 'Pointer') changes.push([underlying.element, say`Pass what it points to: *${expression}.`])
  if (underlying.kind === 'Array' && isVariable)
    changes.push([new Slice(underlying.element), say`Slice the array: ${expression}[:].`])
  if (underlying.kind === 'Slice' && isOnlyVariadicArgument(replayed, step.index))
    changes.push([underlying.element, say`Pass its elements: ${expression}...`])
  return changes.filter(([changed]) => worksWithArgument(replayed, step.index, changed)).map(([, text]) => text)
}

function isOnlyVariadicArgument({ info, site }: Replay, index: number): boolean {
  if (site.kind !== 'CallExpr' || site.ellipsis >= 0 || index !== site.args.length - 1) return false
  const signature = info.typeOf(site.fun)
  return signature?.kind === 'Signature' && signature.variadic && index === signature.params.length - 1
}
