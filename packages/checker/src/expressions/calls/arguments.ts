/** Passes the arguments of a call to the parameters of its signature, inferring type arguments on the way. */

import { type CallExpr, type Expr, NO_POS } from '@gotc/syntax'
import type { Signature, Type, Var } from '@gotc/types'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { hasTupleParams, type Reduction, reduceCall } from '../../experiments/tuples/inference'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { indicesOf, isIndexed } from '../../syntax-helpers'
import { allows, requireVersion } from '../../versions'
import { checkIndexed } from '../access/indexing'
import { checkExpression, recordOperand, requireSingleValue, requireValues } from '../expression'
import { checkAssignable } from '../values/assignability'
import { resultsOf, summarize } from '../values/value-lists'
import {
  hasGenericSignature,
  instantiateFunction,
  instantiateSignature,
  isGenericFunction,
  readTypeArguments,
} from './generic-function'
import { inferTypeArguments } from './inference'

/** A generic function among the arguments stays generic until the whole call is inferred. */
export function evaluateArguments(checker: Checker, list: readonly Expr[]): Operand[] {
  if (list.length === 1) {
    const operand = requireValues(checker, evaluateArgument(checker, list[0]))
    const results = resultsOf(operand)
    return results === undefined ? [operand] : operandsFor(results, list[0])
  }
  const operands = new Array<Operand>(list.length)
  for (let index = 0; index < list.length; index++)
    operands[index] = requireSingleValue(checker, evaluateArgument(checker, list[index]))
  return operands
}

function operandsFor(results: readonly Var[], call: Expr): Operand[] {
  return results.map(({ type }) => new Operand(Mode.Value, call, type))
}

function evaluateArgument(checker: Checker, syntax: Expr): Operand {
  if (!isIndexed(syntax) || checker.evaluatedLink?.expression === syntax)
    return checkExpression(checker, syntax, 'allow')
  const operand = checkIndexed(checker, syntax)
  if (isGenericFunction(operand)) {
    if (allows(checker, 21)) readTypeArguments(checker, operand, syntax)
    else instantiateFunction(checker, operand, syntax, null)
  }
  operand.expression = syntax
  recordOperand(checker, operand)
  return operand
}

/** Returns the signature, instantiated if it is generic and that succeeded. */
export function checkArguments(
  checker: Checker,
  call: CallExpr,
  declared: Signature,
  typeArguments: readonly Type[],
  args: readonly Operand[],
): Signature {
  const reduction = hasTupleParams(declared) ? reduceCall(checker, call, declared, typeArguments, args) : undefined
  if (reduction === null || !checkArgumentCount(checker, call, reduction?.signature ?? declared, args)) return declared
  const needsInference = declared.typeParams.length > 0 || args.some(hasGenericSignature)
  const signature = needsInference
    ? instantiateCall(checker, call, declared, reduction ?? { signature: declared, known: typeArguments }, args)
    : declared
  if (signature === null || (reduction !== undefined && !checkArgumentCount(checker, call, signature, args)))
    return declared
  for (let index = 0; index < args.length; index++) {
    const type = parameterType(call, signature, index)
    if (args[index].type !== type) checkAssignable(checker, args[index], type, message`argument to ${call.fun}`)
  }
  return signature
}

function parameterType(call: CallExpr, { params, variadic }: Signature, index: number): Type {
  if (!variadic || index < params.length - 1 || call.ellipsis !== NO_POS) return params[index].type
  const { type } = params[params.length - 1]
  return type.kind === 'Slice' ? type.element : type
}

function checkArgumentCount(
  checker: Checker,
  call: CallExpr,
  { params, variadic }: Signature,
  args: readonly Operand[],
): boolean {
  const isSpread = call.ellipsis !== NO_POS
  if (isSpread && !variadic) {
    report(checker, call.ellipsis, 'NonVariadicDotDotDot', message`cannot use ... in call to non-variadic ${call.fun}`)
    return false
  }
  if (isSpread && call.args.length === 1 && args.length > 1) {
    report(
      checker,
      call.ellipsis,
      'InvalidDotDotDot',
      message`cannot use ... with ${args.length}-valued ${call.args[0]}`,
    )
    return false
  }
  if (variadic && !isSpread ? args.length >= params.length - 1 : args.length === params.length) return true

  const have = summarize(
    args.map(({ type }) => type),
    isSpread ? 'spread' : 'plain',
  )
  const want = summarize(
    params.map(({ type }) => type),
    variadic ? 'variadic' : 'plain',
  )
  const surplus = args.at(params.length)
  const text = message`${surplus ? 'too many' : 'not enough'} arguments in call to ${call.fun}\n\thave ${have}\n\twant ${want}`
  report(checker, surplus ?? call.rparen, 'WrongArgCount', text)
  return false
}

/** Instantiates the function called and the generic functions passed to it, all from one inference. */
function instantiateCall(
  checker: Checker,
  call: CallExpr,
  declared: Signature,
  { signature, known: written }: Reduction,
  args: readonly Operand[],
): Signature | null {
  const { fun } = call
  if (signature.typeParams.length > 0 && !isIndexed(fun))
    requireVersion(checker, call.lparen, 18, 'implicit function instantiation')
  const firstGeneric = args.find(hasGenericSignature)
  if (firstGeneric !== undefined)
    requireVersion(checker, firstGeneric, 21, 'implicitly instantiated function as argument')

  const parameters = args.map((_, index) => parameterType(call, signature, index))
  const solution = inferTypeArguments(checker, {
    site: call,
    typeParams: signature.typeParams,
    written,
    parameters,
    operands: args,
  })
  if (solution === null) return null
  args.forEach((argument, index) => {
    if (argument.type.kind !== 'Signature' || !isGenericFunction(argument)) return
    argument.type = instantiateSignature(
      checker,
      call,
      argument.expression,
      argument.type,
      solution.ofArguments[index],
      [],
    )
    recordOperand(checker, argument)
  })
  if (signature.typeParams.length === 0) return signature
  return instantiateSignature(
    checker,
    call,
    fun,
    declared,
    solution.typeArguments.slice(0, declared.typeParams.length),
    isIndexed(fun) ? indicesOf(fun) : [],
  )
}
