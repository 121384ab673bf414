import type { CallExpr } from '@gotc/syntax'
import { basicTypes, Pointer, Slice } from '@gotc/types'
import { coreType } from '@gotc/typesets'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { requireIndexValue } from '../expressions/access/indexing'
import { checkAssignable } from '../expressions/values/assignability'
import type { Checker } from '../state/checker'
import type { Operand } from '../state/operand'
import { resultOf } from './builtin'

const BYTE_POINTER = new Pointer(basicTypes.byte)

export function checkAdd(checker: Checker, call: CallExpr, [pointer, length]: Operand[]): Operand | null {
  const { unsafePointer } = basicTypes
  if (!checkAssignable(checker, pointer, unsafePointer, 'argument to unsafe.Add')) return null
  return requireIndexValue(checker, length, 'InvalidUnsafeAdd', 'length', true)
    ? resultOf(checker, call, unsafePointer, [unsafePointer, length.type])
    : null
}

export function checkUnsafeSlice(checker: Checker, call: CallExpr, [pointer, length]: Operand[]): Operand | null {
  const core = coreType(pointer.type)
  if (core?.kind !== 'Pointer') {
    report(checker, pointer, 'InvalidUnsafeSlice', message`invalid argument: ${pointer} is not a pointer`)
    return null
  }
  return requireIndexValue(checker, length, 'InvalidUnsafeSlice', 'length', false)
    ? resultOf(checker, call, new Slice(core.element), [core, length.type])
    : null
}

export function checkSliceData(checker: Checker, call: CallExpr, [slice]: Operand[]): Operand | null {
  const core = coreType(slice.type)
  if (core?.kind === 'Slice') return resultOf(checker, call, new Pointer(core.element), [core])
  report(checker, slice, 'InvalidUnsafeSliceData', message`invalid argument: ${slice} is not a slice`)
  return null
}

export function checkUnsafeString(checker: Checker, call: CallExpr, [pointer, length]: Operand[]): Operand | null {
  if (!checkAssignable(checker, pointer, BYTE_POINTER, 'argument to unsafe.String')) return null
  return requireIndexValue(checker, length, 'InvalidUnsafeString', 'length', false)
    ? resultOf(checker, call, basicTypes.string, [BYTE_POINTER, length.type])
    : null
}

export function checkStringData(checker: Checker, call: CallExpr, [text]: Operand[]): Operand | null {
  return checkAssignable(checker, text, basicTypes.string, 'argument to unsafe.StringData')
    ? resultOf(checker, call, BYTE_POINTER, [basicTypes.string])
    : null
}
