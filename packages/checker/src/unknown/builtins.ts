/** Calls of built-in functions whose result depends on an operand of which too little is known. */
import type { CallExpr } from '@gotc/syntax'
import { BasicInfo, basicTypes, isBasic, Pointer, Slice, type Type } from '@gotc/types'
import { isUntyped, UNKNOWN_LENGTH } from '@gotc/types/internal'
import { isOpaque } from '@gotc/typesets/internal'
import { resultOf } from '../builtins/builtin'
import { requireIndexValue } from '../expressions/access/indexing'
import type { Checker } from '../state/checker'
import { Mode, type Operand } from '../state/operand'
import { partOfOpaque } from './types'

/** `undefined` where the function's own rule applies. There are as many operands as it takes, and at least one. */
export function checkBuiltinOnUnknown(
  checker: Checker,
  call: CallExpr,
  name: string,
  operands: readonly Operand[],
): Operand | undefined {
  const [first] = operands
  switch (name) {
    case 'len':
    case 'cap':
      return hasUnknownLength(first) ? maybeConstant(result(checker, call, basicTypes.int, operands)) : undefined
    case 'copy':
      return operands.some(({ type }) => isOpaque(type)) ? result(checker, call, basicTypes.int, operands) : undefined
    case 'complex':
    case 'real':
    case 'imag':
      if (!operands.some(isUnknownNumber)) return undefined
      return maybeConstant(result(checker, call, basicTypes.unknown, operands))
    default:
      return isOpaque(first.type) ? checkOnOpaque(checker, call, name, operands) : undefined
  }
}

function checkOnOpaque(
  checker: Checker,
  call: CallExpr,
  name: string,
  operands: readonly Operand[],
): Operand | undefined {
  const { type } = operands[0]
  switch (name) {
    case 'append':
      return result(checker, call, type, operands)
    case 'clear':
    case 'close':
    case 'delete':
      return result(checker, call, null, operands)
    case 'Slice':
      requireIndexValue(checker, operands[1], 'InvalidUnsafeSlice', 'length', false)
      return result(checker, call, new Slice(partOfOpaque(type)), operands)
    case 'SliceData':
      return result(checker, call, new Pointer(partOfOpaque(type)), operands)
    default:
      return undefined
  }
}

function hasUnknownLength({ mode, type }: Operand): boolean {
  const { underlying } = type
  const measured = underlying.kind === 'Pointer' ? underlying.element.underlying : underlying
  if (measured.kind === 'Array') return measured.length === UNKNOWN_LENGTH
  return isOpaque(type) || isOpaque(measured) || (mode === Mode.MaybeConstant && isBasic(type, BasicInfo.String))
}

function isUnknownNumber({ mode, type }: Operand): boolean {
  return isOpaque(type) || (mode === Mode.MaybeConstant && isUntyped(type))
}

function result(checker: Checker, call: CallExpr, type: Type | null, operands: readonly Operand[]): Operand {
  const params = operands.map((operand) => operand.type)
  return resultOf(checker, call, type, params)
}

function maybeConstant(operand: Operand): Operand {
  return operand.become(Mode.MaybeConstant, operand.type)
}
