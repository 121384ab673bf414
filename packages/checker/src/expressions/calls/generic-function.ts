/** Instantiates generic functions that are not being called: from their type arguments, and from where they are assigned. */

import type { Expr, Span } from '@gotc/syntax'
import { basicTypes, Context, instanceOf, Signature, type Type } from '@gotc/types'
import { partsOf, signatureInstance } from '@gotc/types/internal'
import { coreType } from '@gotc/typesets'
import { type Message, message } from '../../diagnostics/message'
import { report, wordFor } from '../../diagnostics/report'
import { hasTupleParams, reduceValue } from '../../experiments/tuples/inference'
import { recordInstance } from '../../record'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { type Indexed, indicesOf } from '../../syntax-helpers'
import { checkTypeArguments, verifyLater } from '../../type-expressions/instantiation'
import { allows, requireVersion } from '../../versions'
import { inferTypeArguments } from './inference'

/** The function type that a value is about to be assigned to. */
export interface Target {
  /** `null` if the type is unknown. */
  readonly signature: Signature | null
  /** What has that type, for messages. */
  readonly description: string | Expr | Message
}

/** `null` unless `type` is a function type, or may be. */
export function targetOf(type: Type | null, description: string | Expr | Message): Target | null {
  const core = type === null ? undefined : coreType(type)
  if (core === basicTypes.unknown) return { signature: null, description }
  return core?.kind === 'Signature' ? { signature: core, description } : null
}

export function isGenericFunction(operand: Operand): boolean {
  return operand.mode === Mode.Value && hasGenericSignature(operand)
}

/** Also true of a generic function that became invalid because it could not be instantiated. */
export function hasGenericSignature({ type }: Operand): boolean {
  return type.kind === 'Signature' && type.typeParams.length > 0
}

/** The type arguments in `f[…]`, which may be too few but not too many, or `null` after an error. */
export function checkWrittenTypeArguments(
  checker: Checker,
  { typeParams }: Signature,
  syntax: Indexed,
  use: 'call' | 'value',
): Type[] | null {
  requireVersion(checker, syntax.lbrack, 18, 'function instantiation')
  const written = indicesOf(syntax)
  const typeArguments = checkTypeArguments(checker, written)
  if (typeArguments === null || typeArguments.length <= typeParams.length) return typeArguments
  const surplus = written[use === 'call' ? typeParams.length : written.length - 1]
  report(checker, surplus, 'WrongTypeArgCount', `got ${written.length} type arguments but want ${typeParams.length}`)
  return null
}

/** Instantiates the operand if all its type arguments are written. Otherwise it stays generic, and keeps those that are. */
export function readTypeArguments(checker: Checker, operand: Operand, syntax: Indexed): void {
  const signature = operand.type
  if (signature.kind !== 'Signature') return
  const typeArguments = checkWrittenTypeArguments(checker, signature, syntax, 'value')
  if (typeArguments === null) operand.invalidate()
  else if (typeArguments.length < signature.typeParams.length) operand.typeArguments = typeArguments
  else operand.type = instantiateSignature(checker, syntax, syntax, signature, typeArguments, indicesOf(syntax))
}

/** @param syntax The function with its written type arguments, if it has any. */
export function instantiateFunction(
  checker: Checker,
  operand: Operand,
  syntax: Indexed | null,
  target: Target | null,
): Operand {
  if (syntax === null) requireVersion(checker, operand, 18, 'function instantiation')
  else readTypeArguments(checker, operand, syntax)
  const signature = operand.type
  if (signature.kind !== 'Signature' || !isGenericFunction(operand)) return operand

  const site = syntax ?? operand.expression
  const operands: Operand[] = []
  if (target !== null) {
    if (allows(checker, 18))
      requireVersion(
        checker,
        syntax?.lbrack ?? site,
        21,
        `${syntax === null ? 'implicitly' : 'partially'} instantiated function in assignment`,
      )
    operands.push(
      Operand.described(wordFor(checker, message`${target.description}`), site, target.signature ?? basicTypes.unknown),
    )
  }
  const written = operand.typeArguments ?? []
  const reduction = hasTupleParams(signature)
    ? reduceValue(checker, site, signature, written, target?.signature ?? null)
    : { signature, known: written }
  if (reduction === null) return operand.invalidate()
  const { typeParams, params, results, variadic } = reduction.signature
  const parameters = operands.map(() => new Signature(params, results, variadic))
  const solution = inferTypeArguments(checker, { site, typeParams, written: reduction.known, parameters, operands })
  if (solution === null) return operand.invalidate()
  const typeArguments = solution.typeArguments.slice(0, signature.typeParams.length)
  return operand.become(
    Mode.Value,
    instantiateSignature(checker, site, site, signature, typeArguments, syntax ? indicesOf(syntax) : []),
  )
}

/**
 * @param whole Where an inferred type argument that does not satisfy its constraint is reported.
 * @param generic The expression that names the function.
 */
export function instantiateSignature(
  checker: Checker,
  whole: Span,
  generic: Expr,
  signature: Signature,
  typeArguments: readonly Type[],
  written: readonly Expr[],
): Signature {
  const instance = instanceFor(checker, signature, typeArguments)
  recordInstance(checker, generic, typeArguments, instance)
  verifyLater(checker, whole, signature.typeParams, typeArguments, written)
  return instance
}

/** A type with more parts than this may be nested too deeply, which the context judges. */
const FEW_PARTS = 64

function instanceFor(checker: Checker, signature: Signature, typeArguments: readonly Type[]): Signature {
  // Without facts, nothing keeps the instance beyond its call, and it is quicker made than found.
  if (checker.info === null && typeArguments.every((argument) => partsOf(argument).length <= FEW_PARTS))
    return signatureInstance(signature, typeArguments, checker.context)
  // Within its own signature a function has no parameters yet, and later uses must not find that instance.
  const isUnfinished = checker.inProgress.some(({ knownType }) => knownType === signature)
  return instanceOf(signature, typeArguments, isUnfinished ? new Context() : checker.context)
}
