/** Restates the arguments that Go's inference has no rule for: tuple literals, and generic functions with tuple parameters. */
import { type InferenceArgument, type InferenceProblem, traceInference } from '@gotc/infer'
import { basicTypes, defaultType, TupleType, type Type } from '@gotc/types'
import { isUntyped, mentionsAny, widerUntyped } from '@gotc/types/internal'
import { coreType } from '@gotc/typesets'
import type { Checker } from '../../state/checker'
import type { Operand } from '../../state/operand'
import { hasTupleParams, reduceValue } from './inference'
import { openComponents } from './literals'

/** An argument of an inference problem, with the operand that it comes from. */
export interface Restated extends InferenceArgument {
  readonly operand: Operand
}

/** `null` after an error. */
export function restateArguments(
  checker: Checker,
  problem: InferenceProblem,
  operands: readonly Operand[],
): Restated[] | null {
  const restated: Restated[] = []
  for (const [index, argument] of problem.arguments.entries()) {
    const { parameter, type } = argument
    const operand = operands[index]
    if (type.kind !== 'Signature' || !hasTupleParams(type)) {
      restated.push(...takeApart(checker, { ...argument, operand }))
      continue
    }
    const core = coreType(parameter)
    const target = core?.kind === 'Signature' ? core : null
    const reduction = reduceValue(checker, operand, type, operand.typeArguments ?? [], target, problem.typeParams)
    if (reduction === null) return null
    restated.push({ parameter, type: reduction.signature, typeArguments: reduction.known, operand })
  }
  return deferLiterals(checker, problem, restated)
}

/** The elements of a literal that is passed for a tuple type count as arguments of their own. */
function takeApart(checker: Checker, argument: Restated): Restated[] {
  const components = untypedLiteral(checker, argument.operand)
  const tuple = argument.parameter.underlying
  if (tuple.kind !== 'TupleType' || tuple.fields.length !== components?.length) return [argument]
  return components.flatMap((operand, index) =>
    takeApart(checker, { parameter: tuple.fields[index].type, type: operand.type, operand }),
  )
}

/** Like an untyped constant, a literal decides a type parameter only if nothing else does. */
function deferLiterals(checker: Checker, problem: InferenceProblem, all: Restated[]): Restated[] {
  const indexOf = ({ parameter }: Restated): number =>
    parameter.kind === 'TypeParam' ? problem.typeParams.indexOf(parameter) : -1
  const literals = all.filter((argument) => indexOf(argument) >= 0 && untypedLiteral(checker, argument.operand))
  if (literals.length === 0) return all
  // Inference learns nothing from nil.
  const silent = all.map((argument) =>
    literals.includes(argument) ? { ...argument, type: basicTypes.untypedNil } : argument,
  )
  const { found, typeParams } = traceInference({ ...problem, arguments: silent })
  return all.map((argument, index) => {
    if (!literals.includes(argument)) return argument
    const known = found[indexOf(argument)]
    if (known !== null && !mentionsAny(known, typeParams)) return silent[index]
    const peers = literals.filter(({ parameter }) => parameter === argument.parameter).map(({ operand }) => operand)
    return { ...argument, type: commonType(checker, peers) }
  })
}

/** The elements of a tuple literal, if the type of any is still open. */
function untypedLiteral(checker: Checker, operand: Operand): readonly Operand[] | undefined {
  const components = openComponents(checker, operand.expression)
  return components?.some((component) => isOpen(checker, component)) ? components : undefined
}

function isOpen(checker: Checker, operand: Operand): boolean {
  return isUntyped(operand.type) || untypedLiteral(checker, operand) !== undefined
}

/** The type for all of `operands`, place by place: a typed one decides, or else the widest constant. A misfit is reported when it is assigned. */
function commonType(checker: Checker, operands: readonly Operand[]): Type {
  const typed = operands.find((operand) => !isOpen(checker, operand))
  if (typed !== undefined) return typed.type
  const literals = operands.map((operand) => untypedLiteral(checker, operand)).filter((list) => list !== undefined)
  if (literals.length === 0)
    return defaultType(operands.map(({ type }) => type).reduce((x, y) => widerUntyped(x, y) ?? x))
  const columns = literals[0].map((_, index) => literals.flatMap((components) => components.at(index) ?? []))
  return TupleType.of(columns.map((column) => commonType(checker, column)))
}
