import type { CallExpr } from '@gotc/syntax'
import { basicTypes, type Signature, Tuple, type Type } from '@gotc/types'
import { mentionsAny } from '@gotc/types/internal'
import { commonUnderlying, isOpaque } from '@gotc/typesets/internal'
import { checkBuiltinCall } from '../../builtins/builtin-call'
import { requireComplete } from '../../declarations/cycles/cycles'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { expandCall } from '../../experiments/tuples/expansion'
import { recordType } from '../../record'
import type { Checker } from '../../state/checker'
import { type CallKind, Mode, Operand } from '../../state/operand'
import { type Indexed, indicesOf, isIndexed } from '../../syntax-helpers'
import { checkUnknownCall, spreadUncounted } from '../../unknown/operations'
import { checkIndexed } from '../access/indexing'
import { checkValueOrType, recordOperand, rejectGeneric } from '../expression'
import { useExpressions } from '../use'
import { checkArguments, evaluateArguments } from './arguments'
import { checkConversion } from './conversion'
import { checkWrittenTypeArguments, instantiateSignature, isGenericFunction } from './generic-function'

const NO_TYPES: readonly Type[] = []

/** `f(…)`: a call of a function or a built-in function, or a conversion. */
export function checkCall(checker: Checker, syntax: CallExpr): Operand {
  const { fun } = syntax
  let callee: Operand
  let instantiation: Indexed | null = null
  if (isIndexed(fun)) {
    // The arguments may supply the type arguments that are not written, so instantiating waits for them.
    callee = checkIndexed(checker, fun)
    if (isGenericFunction(callee)) instantiation = fun
    callee.expression = fun
    recordOperand(checker, callee)
  } else callee = checkValueOrType(checker, fun, 'allow')

  const call = checker.experiments.tuples === null ? syntax : expandCall(checker, syntax)
  if (call === null) return Operand.invalid(syntax)
  switch (callee.mode) {
    case Mode.Invalid:
      return abandon(checker, call, callee)
    case Mode.Type:
      return ofKind(
        'conversion',
        rejectGeneric(checker, callee, null).isInvalid ? callee : checkConversion(checker, call, callee.type),
      )
    case Mode.Builtin:
      return checkBuiltinCall(checker, call, callee.builtin)
    case Mode.Unknown:
      return checkUnknownCall(checker, call, callee)
    default:
      if (mayBeAnyFunction(callee.type)) return checkUnknownCall(checker, call, callee)
      return checkFunctionCall(checker, call, callee, instantiation)
  }
}

/** Go cannot call a C function through a pointer. */
function mayBeAnyFunction(type: Type): boolean {
  return type.kind !== 'Signature' && isOpaque(type) && type.underlying !== basicTypes.unknownC
}

function ofKind(kind: CallKind, operand: Operand): Operand {
  operand.callKind = kind
  return operand
}

/** The call keeps the type of its callee, which Go shows where it lists the arguments of an outer call. */
function abandon(checker: Checker, call: CallExpr, callee: Operand): Operand {
  useExpressions(checker, call.args)
  return new Operand(Mode.Invalid, call, callee.type)
}

function checkFunctionCall(checker: Checker, call: CallExpr, callee: Operand, instantiation: Indexed | null): Operand {
  const declared = signatureOf(checker, callee)
  if (declared === null) return callee.invalidate()
  let signature = declared
  let typeArguments = NO_TYPES
  if (instantiation !== null) {
    const written = checkWrittenTypeArguments(checker, declared, instantiation, 'call')
    if (written === null) return abandon(checker, call, callee)
    if (written.length < declared.typeParams.length) typeArguments = written
    else
      signature = instantiateSignature(
        checker,
        instantiation,
        instantiation,
        declared,
        written,
        indicesOf(instantiation),
      )
  }

  const args = spreadUncounted(evaluateArguments(checker, call.args), signature.params.length)
  signature = checkArguments(checker, call, signature, typeArguments, args)
  if (signature !== declared) recordType(checker, call.fun, Mode.Value, signature)
  checker.environment.sawCallOrReceive = true
  const { results } = signature
  if (results.length === 0) return ofKind('statement', callee.become(Mode.NoValue, callee.type))
  const type = results.length === 1 ? results[0].type : new Tuple(results)
  if (!requireComplete(checker, type)) return ofKind('statement', callee.invalidate())
  // After inference has failed, a result is still of use if it does not depend on what was to be inferred.
  const isUsable = signature.typeParams.length === 0 || !mentionsAny(type, signature.typeParams)
  return ofKind('statement', callee.become(isUsable ? Mode.Value : Mode.Invalid, type))
}

function signatureOf(checker: Checker, callee: Operand): Signature | null {
  const { underlying } = callee.type
  if (underlying.kind === 'Signature') return underlying
  const common = commonUnderlying(callee.type, (specific) =>
    specific === null || specific.underlying.kind === 'Signature' ? null : message`${specific} is not a function`,
  )
  if (typeof common !== 'function') return common.kind === 'Signature' ? common : null
  report(checker, callee, 'InvalidCall', message`invalid operation: cannot call ${callee}: ${common}`)
  return null
}
