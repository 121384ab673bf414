import type { SliceExpr } from '@gotc/syntax'
import { BasicInfo, basicTypes, isBasic, isUnknown, Slice, type Type, type UnderlyingType } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { mayBeIdentical, specificTypes } from '@gotc/typesets/internal'
import { requireComplete } from '../../declarations/cycles/cycles'
import { type Message, message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import { Mode, type Operand } from '../../state/operand'
import { checkValue } from '../expression'
import { useExpressions } from '../use'
import { type Count, checkIndex, constantLength, lengthOf, NOT_CONSTANT, successor } from './indexing'

const BYTES = new Slice(basicTypes.byte)

export function checkSlice(checker: Checker, syntax: SliceExpr): Operand {
  const operand = checkValue(checker, syntax.x)
  if (operand.isInvalid) {
    useExpressions(checker, [syntax.low, syntax.high, syntax.max])
    return operand
  }
  const sliced = slicedType(checker, operand)
  const isString = specificTypes(operand.type).some((type) => isBasic(type, BasicInfo.String))
  if (isString && syntax.slice3) {
    report(checker, syntax.max ?? syntax, 'InvalidSliceExpr', 'invalid operation: 3-index slice of string')
    return operand.invalidate()
  }
  if (sliced === null || (sliced.kind === 'Pointer' && !requireComplete(checker, sliced.element)))
    return operand.invalidate()

  const array = sliced.kind === 'Pointer' ? sliced.element.underlying : sliced
  if (isUnknown(array)) {
    checkBounds(checker, syntax, NOT_CONSTANT)
    // Through a pointer only an array can be sliced. Anything else may also be a string or a defined slice type.
    return operand.become(Mode.Value, array === sliced ? basicTypes.unknown : new Slice(array))
  }
  if (array.kind === 'Array') {
    if (array === sliced && operand.mode !== Mode.Variable) {
      report(checker, operand, 'NonSliceableOperand', message`cannot slice unaddressable value ${operand}`)
      return operand.invalidate()
    }
    checkBounds(checker, syntax, lengthOf(array))
    return operand.become(Mode.Value, new Slice(array.element))
  }
  if (sliced.kind !== 'Slice') {
    report(checker, operand, 'NonSliceableOperand', message`cannot slice ${operand}`)
    return operand.invalidate()
  }
  checkBounds(checker, syntax, constantLength(operand))
  return operand.become(Mode.Value, isUntyped(operand.type) ? basicTypes.string : operand.type)
}

/** The underlying type that all specific types share, where a string counts as a slice of bytes. */
function slicedType(checker: Checker, operand: Operand): UnderlyingType | null {
  const asSliced = (type: Type): UnderlyingType => (isBasic(type, BasicInfo.String) ? BYTES : type.underlying)
  const types = specificTypes(operand.type)
  const odd = types.find((type) => !mayBeIdentical(asSliced(type), asSliced(types[0])))
  if (types.length > 0 && odd === undefined) return asSliced(types[0])
  const why: Message =
    odd === undefined
      ? message`no specific type in ${operand.type}`
      : message`${types[0]} and ${odd} have different underlying types`
  report(checker, operand, 'NonSliceableOperand', message`cannot slice ${operand}: ${why}`)
  return null
}

/** Constant bounds must lie within a constant length, and must not descend. */
function checkBounds(checker: Checker, { low, high, max }: SliceExpr, length: Count): void {
  const written = [low, high, max]
  const bounds = written.map((bound, place) => {
    if (bound === null) return place === 0 ? 0 : length
    return checkIndex(checker, bound, length < 0 ? NOT_CONSTANT : successor(length))?.value ?? NOT_CONSTANT
  })
  for (let first = 0; first < 2; first++) {
    for (let second = first + 1; second < 3; second++) {
      const where = written[second]
      if (where === null || bounds[second] < 0 || bounds[second] >= bounds[first]) continue
      report(checker, where, 'SwappedSliceIndices', `invalid slice indices: ${bounds[second]} < ${bounds[first]}`)
      return
    }
  }
}
