import { type CallExpr, NO_POS } from '@gotc/syntax'
import { BasicInfo, basicTypes, isBasic, Signature, Slice, type Type, Var } from '@gotc/types'
import { allBasic, mayBeIdentical, specificTypes } from '@gotc/typesets/internal'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkArguments } from '../expressions/calls/arguments'
import { isAssignable } from '../expressions/values/assignability'
import type { Checker } from '../state/checker'
import type { Operand } from '../state/operand'
import { resultOf } from './builtin'

const BYTES = new Slice(basicTypes.byte)

export function checkAppend(checker: Checker, call: CallExpr, operands: Operand[]): Operand | null {
  const [slice] = operands
  const { type } = slice
  const element = elementType(checker, slice, 'append')
  if (element === null) return null
  if (
    call.ellipsis !== NO_POS &&
    operands.length === 2 &&
    isAssignable(checker, slice, BYTES) &&
    isText(operands[1].type)
  ) {
    return resultOf(checker, call, type, [type, operands[1].type], true)
  }
  const rest = new Slice(element)
  checkArguments(
    checker,
    call,
    new Signature([new Var('', type, 'parameter'), new Var('', rest, 'parameter')], [], true),
    [],
    operands,
  )
  return resultOf(checker, call, type, [type, rest], true)
}

export function checkCopy(checker: Checker, call: CallExpr, [destination, source]: Operand[]): Operand | null {
  if (destination.isNil || !isAssignable(checker, destination, BYTES) || !isText(source.type)) {
    const wanted = elementType(checker, destination, 'copy')
    if (wanted === null) return null
    const given = allBasic(source.type, BasicInfo.String) ? basicTypes.byte : elementType(checker, source, 'copy')
    if (given === null) return null
    if (!mayBeIdentical(wanted, given)) {
      const text = message`invalid copy: arguments ${destination} and ${source} have different element types ${wanted} and ${given}`
      report(checker, destination, 'InvalidCopy', text)
      return null
    }
  }
  return resultOf(checker, call, basicTypes.int, [destination.type, source.type])
}

/** Whether it may be a string and is otherwise a slice of bytes. Such a source can be appended or copied to bytes. */
function isText(type: Type): boolean {
  const types = specificTypes(type)
  const isString = (specific: Type): boolean => isBasic(specific, BasicInfo.String)
  return (
    types.some(isString) && types.every((specific) => isString(specific) || mayBeIdentical(specific.underlying, BYTES))
  )
}

/** The element type that all specific types of the operand, which must be slices, share. */
function elementType(checker: Checker, operand: Operand, name: 'append' | 'copy'): Type | null {
  const code = name === 'append' ? 'InvalidAppend' : 'InvalidCopy'
  let element: Type | null = null
  for (const { underlying } of specificTypes(operand.type)) {
    if (underlying.kind !== 'Slice') {
      element = null
      break
    }
    element ??= underlying.element
    if (mayBeIdentical(element, underlying.element)) continue
    report(
      checker,
      operand,
      code,
      message`invalid ${name}: mismatched slice element types ${element} and ${underlying.element} in ${operand}`,
    )
    return null
  }
  if (element === null)
    report(
      checker,
      operand,
      code,
      message`invalid ${name}: argument must be a slice; have ${operand.isNil ? 'untyped nil' : operand}`,
    )
  return element
}
