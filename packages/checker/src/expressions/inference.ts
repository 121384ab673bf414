/** Puts a use of a generic function to `@gotc/infer`, and words its failures. */
import { type InferenceFailure, type InferenceProblem, type InferenceSolution, infer } from '@gotc/infer'
import type { Expr } from '@gotc/syntax'
import type { Type, TypeParam } from '@gotc/types'
import type { Checker } from '../checker'
import { type Message, message } from '../diagnostics/message'
import { placeString, report } from '../diagnostics/report'
import type { Operand } from './operand'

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
  const { site, typeParams, written, parameters, operands } = use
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
  checker.info?.evidence.problems.set(site, { problem, expressions: operands.map(({ expression }) => expression) })
  const result = infer(problem)
  if (result.ok) return result
  const { failure } = result
  const text = describe(checker, use, failure)
  const where = 'index' in failure ? operands[failure.index] : site
  report(
    checker,
    where,
    'CannotInferTypeArgs',
    site.kind === 'CallExpr' ? message`in call to ${site.fun}, ${text}` : text,
  )
  return null
}

function describe(checker: Checker, { site, operands }: GenericUse, failure: InferenceFailure): Message {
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
      const head = message`${typeParam} (type ${type}) does not satisfy ${typeParam.constraint}`
      return reason === null ? head : message`${head} ${reason}`
    }
    case 'untyped':
      return message`mismatched types ${failure.previous} and ${operands[failure.index].type} (cannot infer ${failure.typeParam})`
    case 'undetermined':
      return message`cannot infer ${failure.typeParam.object.name} (declared at ${placeString(checker, failure.typeParam.object)})`
  }
}

function listNames(typeParams: readonly TypeParam[]): string {
  const names = typeParams.map(({ object }) => object.name)
  return names.length <= 2 ? names.join(' and ') : `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`
}
