import { makeInt, stringLength, UNKNOWN } from '@gotc/constant'
import type { CallExpr } from '@gotc/syntax'
import { BasicInfo, basicTypes, isValid, type UnderlyingType } from '@gotc/types'
import { everyUnderlying } from '@gotc/typesets/internal'
import { requireComplete } from '../declarations/cycles/cycles'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { resultOf } from './builtin'

/** The length of a constant string is constant, and so is that of an array, unless finding the array takes a call or a receive. */
export function checkLength(checker: Checker, call: CallExpr, operand: Operand, name: 'len' | 'cap'): Operand | null {
  const { type } = operand
  const { underlying } = type
  if (underlying.kind === 'Pointer' && !requireComplete(checker, underlying.element)) return null
  if (!everyUnderlying(type, (specific) => isMeasurable(specific, name))) {
    const code = name === 'len' ? 'InvalidLen' : 'InvalidCap'
    if (isValid(underlying)) report(checker, operand, code, message`invalid argument: ${operand} for built-in ${name}`)
    return null
  }
  if (operand.mode === Mode.Constant)
    return new Operand(Mode.Constant, call, basicTypes.int, makeInt(stringLength(operand.value)))
  const array = underlying.kind === 'Pointer' ? underlying.element.underlying : underlying
  if (array.kind !== 'Array' || checker.environment.sawCallOrReceive)
    return resultOf(checker, call, basicTypes.int, [type])
  return new Operand(Mode.Constant, call, basicTypes.int, array.length < 0 ? UNKNOWN : makeInt(array.exactLength))
}

function isMeasurable(type: UnderlyingType, name: 'len' | 'cap'): boolean {
  switch (type.kind) {
    case 'Slice':
    case 'Array':
    case 'Chan':
      return true
    case 'Pointer':
      return type.element.underlying.kind === 'Array'
    case 'Map':
      return name === 'len'
    case 'Basic':
      return name === 'len' && (type.info & BasicInfo.String) !== 0
    default:
      return false
  }
}
