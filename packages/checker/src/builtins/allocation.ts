import type { CallExpr } from '@gotc/syntax'
import { basicTypes, isValid, Pointer } from '@gotc/types'
import { commonUnderlying, isOpaque } from '@gotc/typesets/internal'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkIndex, NOT_CONSTANT } from '../expressions/access/indexing'
import { checkValueOrType, requireValues } from '../expressions/expression'
import { checkAssignable } from '../expressions/values/assignability'
import type { Checker } from '../state/checker'
import { Mode, type Operand } from '../state/operand'
import { checkValueType, rejectConstraint } from '../type-expressions/type-expression'
import { allows, requireVersion } from '../versions'
import { resultOf } from './builtin'

export function checkMake(checker: Checker, call: CallExpr): Operand | null {
  const [typeSyntax, ...sizeSyntax] = call.args
  const type = checkValueType(checker, typeSyntax)
  if (!isValid(type)) return null
  const common = commonUnderlying(type, (specific) => {
    const kind = specific?.underlying.kind
    return kind === undefined || isOpaque(type) || kind === 'Slice' || kind === 'Map' || kind === 'Chan'
      ? null
      : message`type must be slice, map, or channel`
  })
  if (typeof common === 'function') {
    report(checker, typeSyntax, 'InvalidMake', message`invalid argument: cannot make ${typeSyntax}: ${common}`)
    return null
  }
  const least = common.kind === 'Slice' ? 2 : 1
  if (call.args.length < least || call.args.length > (isOpaque(type) ? 3 : least + 1)) {
    report(
      checker,
      call,
      'WrongArgCount',
      message`invalid operation: ${call} expects ${least} or ${least + 1} arguments; found ${call.args.length}`,
    )
    return null
  }

  const sizes = sizeSyntax.map(
    (size) => checkIndex(checker, size, NOT_CONSTANT) ?? { type: basicTypes.invalid, value: NOT_CONSTANT },
  )
  if (sizes.length === 2 && sizes[1].value >= 0 && sizes[0].value > sizes[1].value) {
    report(checker, sizeSyntax[0], 'SwappedMakeArgs', 'invalid argument: length and capacity swapped')
  }
  return resultOf(checker, call, type, [type, ...sizes.map((size) => size.type)])
}

/** `new(T)`, or `new(x)` for a variable that starts with the value `x`. */
export function checkNew(checker: Checker, call: CallExpr): Operand {
  const [argument] = call.args
  const operand = checkValueOrType(checker, argument)
  if (operand.mode === Mode.Type) rejectConstraint(checker, argument, operand.type)
  else if (operand.mode !== Mode.Unknown) {
    if (!checkAssignable(checker, requireValues(checker, operand), null, 'argument to new')) return operand.invalidate()
    if (!allows(checker, 26)) requireVersion(checker, call.fun, 26, message`new(${argument})`)
  }
  return resultOf(checker, call, new Pointer(operand.type), [operand.type])
}
