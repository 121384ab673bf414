/** `Sizeof`, `Alignof` and `Offsetof`. They are constant, unless the layout depends on a type argument. */

import { makeInt } from '@gotc/constant'
import { type CallExpr, unparen } from '@gotc/syntax'
import { basicTypes, type Type } from '@gotc/types'
import { lookupFieldOrMethod, Selection } from '@gotc/typesets'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkValue } from '../expressions/expression'
import { useExpressions } from '../expressions/use'
import { checkAssignable } from '../expressions/values/assignability'
import { recordType, recordUse } from '../record'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { hasUnknownSize, unknownMemberType } from '../unknown/types'
import { resultOf } from './builtin'
import { hasVariableSize } from './variable-size'

export function checkSizeof(checker: Checker, call: CallExpr, [operand]: Operand[]): Operand | null {
  if (!checkAssignable(checker, operand, null, 'argument to unsafe.Sizeof')) return null
  return measure(checker, call, operand, operand.type, operand.type, () => checker.sizes.exactSizeof(operand.type))
}

export function checkAlignof(checker: Checker, call: CallExpr, [operand]: Operand[]): Operand | null {
  if (!checkAssignable(checker, operand, null, 'argument to unsafe.Alignof')) return null
  return measure(checker, call, operand, operand.type, operand.type, () => BigInt(checker.sizes.alignof(operand.type)))
}

export function checkOffsetof(checker: Checker, call: CallExpr): Operand | null {
  const [argument] = call.args
  const selector = unparen(argument)
  if (selector.kind !== 'SelectorExpr') {
    report(checker, argument, 'BadOffsetofSyntax', message`invalid argument: ${argument} is not a selector expression`)
    useExpressions(checker, [argument])
    return null
  }
  const operand = checkValue(checker, selector.x)
  if (operand.isInvalid) return null
  const { underlying } = operand.type
  const struct =
    underlying.kind === 'Pointer' && underlying.element.underlying.kind === 'Struct' ? underlying.element : operand.type
  const { name } = selector.sel
  const found = lookupFieldOrMethod(struct, false, checker.pkg, name)
  if (unknownMemberType(operand.type, name, found) !== undefined)
    return new Operand(Mode.MaybeConstant, call, basicTypes.uintptr)
  if (found.object === undefined)
    report(checker, operand, 'MissingFieldOrMethod', message`invalid argument: ${struct} has no single field ${name}`)
  else if (found.object.kind === 'Func')
    report(checker, argument, 'InvalidOffsetof', message`invalid argument: ${argument} is a method value`)
  else if (found.indirect)
    report(
      checker,
      operand,
      'InvalidOffsetof',
      message`invalid argument: field ${name} is embedded via a pointer in ${struct}`,
    )
  else {
    recordUse(checker, selector.sel, found.object)
    checker.info?.selections.set(selector, new Selection('field', struct, found.object, found.index, false))
    recordType(checker, selector, operand.mode === Mode.Variable ? Mode.Variable : Mode.Value, found.object.type)
    return measure(checker, call, operand, struct, found.object.type, () => offsetOf(checker, struct, found.index))
  }
  return null
}

function offsetOf(checker: Checker, root: Type, path: readonly number[]): bigint {
  let total = 0n
  let type = root.underlying
  for (const index of path) {
    if (!('fields' in type)) break
    const offset = checker.sizes.exactOffsetsof(type.fields)[index]
    if (offset < 0n) return offset
    total += offset
    type = type.fields[index].type.underlying
  }
  return total < 1n << 63n ? total : -1n
}

function measure(
  checker: Checker,
  call: CallExpr,
  operand: Operand,
  laidOut: Type,
  parameter: Type,
  compute: () => bigint,
): Operand | null {
  if (hasVariableSize(checker, laidOut)) return resultOf(checker, call, basicTypes.uintptr, [parameter])
  if (hasUnknownSize(laidOut)) return new Operand(Mode.MaybeConstant, call, basicTypes.uintptr)
  const bytes = compute()
  if (bytes >= 0n) return new Operand(Mode.Constant, call, basicTypes.uintptr, makeInt(bytes))
  report(checker, operand, 'TypeTooLarge', message`${operand} is too large`)
  return null
}
