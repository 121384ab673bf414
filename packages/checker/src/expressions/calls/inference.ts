/** Puts a use of a generic function to `@gotc/infer`, and words its failures. */
import { type InferenceFailure, type InferenceProblem, type InferenceSolution, infer } from '@gotc/infer'
import type { Expr } from '@gotc/syntax'
import { basicTypes, type Type, type TypeParam } from '@gotc/types'
import { type Message, message } from '../../diagnostics/message'
import { placeString, report } from '../../diagnostics/report'
import { restateArguments } from '../../experiments/tuples/arguments'
import { describeTupleMisfit, isComponentParam } from '../../experiments/tuples/inference'
import type { Checker } from '../../state/checker'
import type { Operand } from '../../state/operand'
import { exposesUnknown } from '../../unknown/types'

export interface GenericUse {
  /** The call, or else the generic function as a value. In that case the one operand is what it is assigned to. */
  readonly site: Expr
  readonly typeParams: readonly TypeParam[]
  readonly written: readonly (Type | null)[]
  /** The type that each operand is matched with. */
  readonly parameters: readonly Type[]
  readonly operands: readonly Operand[]
}

/** `null` after an error. */
export function inferTypeArguments(checker: Checker, use: GenericUse): InferenceSolution | null {
  const { typeParams, written, parameters, operands } = use
  // An argument in error may well be the one that was needed.
  if (operands.some((operand) => operand.isInvalid)) return null
  const problem: InferenceProblem = {
    typeParams,
    typeArguments: written,
    arguments: operands.map(({ type, typeArguments }, index) => ({
      parameter: parameters[index],
      type,
      typeArguments: typeArguments ?? undefined,
    })),
    context: checker.context,
    minorVersion: checker.environment.file.minorVersion,
  }
  return checker.experiments.tuples === null ? solve(checker, use, problem) : solveWithTuples(checker, use, problem)
}

function solveWithTuples(checker: Checker, use: GenericUse, problem: InferenceProblem): InferenceSolution | null {
  const restated = restateArguments(checker, problem, use.operands)
  if (restated === null) return null
  const site = checker.experiments.tuples?.writtenCalls.get(use.site) ?? use.site
  const operands = restated.map(({ operand }) => operand)
  const solution = solve(checker, { site, operands }, { ...problem, arguments: restated })
  if (solution === null) return null
  const ofArguments = use.operands.map((operand) => {
    const { type } = operand
    if (type.kind !== 'Signature') return []
    return solution.ofArguments[operands.indexOf(operand)].slice(0, type.typeParams.length)
  })
  return { ...solution, ofArguments }
}

/** Where a problem comes from: it has one argument for each operand. */
type Source = Pick<GenericUse, 'site' | 'operands'>

function solve(checker: Checker, source: Source, problem: InferenceProblem): InferenceSolution | null {
  const { site, operands } = source
  checker.info?.evidence.problems.set(site, { problem, expressions: operands.map(({ expression }) => expression) })
  const result = infer(problem)
  if (result.ok) return result
  if (dependsOnUnknown(problem)) return unknownSolution(problem)
  const { failure } = result
  const text = describe(checker, source, failure)
  const where = 'index' in failure ? operands[failure.index] : site
  report(
    checker,
    where,
    'CannotInferTypeArgs',
    site.kind === 'CallExpr' ? message`in call to ${site.fun}, ${text}` : text,
  )
  return null
}

/** Inference takes an unknown type for one like no other. If it then fails, the real type might have made it succeed. */
function dependsOnUnknown({ typeParams, typeArguments = [], arguments: args }: InferenceProblem): boolean {
  const ofArguments = args.flatMap(({ parameter, type, typeArguments: written = [] }) => [
    parameter,
    type,
    ...written,
    ...(type.kind === 'Signature' ? type.typeParams : []),
  ])
  const types = [...typeParams, ...typeArguments, ...ofArguments]
  return types.some((type) => type !== null && exposesUnknown(type))
}

function unknownSolution({ typeParams, typeArguments, arguments: args }: InferenceProblem): InferenceSolution {
  const fill = (wanted: readonly TypeParam[], written: readonly (Type | null)[] = []): Type[] =>
    wanted.map((_, index) => written.at(index) ?? basicTypes.unknown)
  return {
    ok: true,
    typeArguments: fill(typeParams, typeArguments),
    ofArguments: args.map(({ type, typeArguments: written }) =>
      type.kind === 'Signature' ? fill(type.typeParams, written) : [],
    ),
  }
}

function describe(checker: Checker, { site, operands }: Source, failure: InferenceFailure): Message {
  switch (failure.kind) {
    case 'argument': {
      const { parameter, inferred, typeParams, index } = failure
      const given = message`type ${operands[index].type} of ${operands[index].expression}`
      if (inferred === null)
        return message`${given} does not match ${parameter} (cannot infer ${listNames(typeParams)})`
      if (inferred === parameter) return message`${given} does not match ${parameter}`
      const found = message`inferred type ${inferred} for ${parameter}`
      return site.kind === 'CallExpr'
        ? message`${given} does not match ${found}`
        : message`${found} does not match ${given}`
    }
    case 'constraint': {
      const { typeParam, type, reason } = failure
      const head =
        describeTupleMisfit(typeParam, type) ??
        message`${typeParam} (type ${type}) does not satisfy ${typeParam.constraint}`
      return reason === null ? head : message`${head} ${reason}`
    }
    case 'untyped':
      return message`mismatched types ${failure.previous} and ${operands[failure.index].type} (cannot infer ${failure.typeParam})`
    case 'undetermined':
      return message`cannot infer ${failure.typeParam.object.name} (declared at ${placeString(checker, failure.typeParam.object)})`
  }
}

function listNames(typeParams: readonly TypeParam[]): string {
  const names = typeParams.filter((typeParam) => !isComponentParam(typeParam)).map(({ object }) => object.name)
  return names.length <= 2 ? names.join(' and ') : `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`
}
