import { sign, stringLength } from '@gotc/constant'
import type { Expr } from '@gotc/syntax'
import {
  type ArrayType,
  BasicInfo,
  basicTypes,
  isTypeParam,
  isUnknown,
  isValid,
  type Type,
  type UnderlyingType,
} from '@gotc/types'
import { allBasic, isOpaque, mayBeIdentical, specificTypes } from '@gotc/typesets/internal'
import { requireComplete } from '../../declarations/cycles/cycles'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import type { ErrorCode } from '../../facts/codes'
import type { Checker } from '../../state/checker'
import { Mode, type Operand } from '../../state/operand'
import { type Indexed, indicesOf } from '../../syntax-helpers'
import { checkValueType } from '../../type-expressions/type-expression'
import { checkUnknownIndex } from '../../unknown/operations'
import { instantiateFunction, isGenericFunction, type Target } from '../calls/generic-function'
import { checkElement, checkValue, checkValueOrType } from '../expression'
import { useExpressions } from '../use'
import { checkAssignable } from '../values/assignability'
import { representAs } from '../values/representability'
import { convertImplicitly } from '../values/untyped'

/** A length or an index. It is a bigint only past 2^53, so equal values are `===`. */
export type Count = number | bigint

export function successor(count: Count): Count {
  return count < Number.MAX_SAFE_INTEGER ? Number(count) + 1 : BigInt(count) + 1n
}

export function lengthOf(array: ArrayType): Count {
  if (array.length < 0) return NOT_CONSTANT
  return Number.isSafeInteger(array.length) ? array.length : array.exactLength
}

/** The length of something whose length is not constant, and the value of an index that is not. */
export const NOT_CONSTANT = -1

export function checkIndexOrInstantiation(checker: Checker, syntax: Indexed, target: Target | null): Operand {
  const operand = checkIndexed(checker, syntax)
  return isGenericFunction(operand) ? instantiateFunction(checker, operand, syntax, target) : operand
}

/** Checks `x[…]`, unless `x` is a generic function: that is returned as it is, with its type arguments unchecked. */
export function checkIndexed(checker: Checker, syntax: Indexed): Operand {
  const operand = checkValueOrType(checker, syntax.x, 'allow')
  if (operand.isInvalid) return abandon(checker, syntax, operand)
  if (operand.mode === Mode.Type) {
    const type = checkValueType(checker, syntax)
    return operand.become(isValid(type) ? Mode.Type : Mode.Invalid, type)
  }
  if (isGenericFunction(operand)) return operand

  const { underlying } = operand.type
  const reached =
    underlying.kind === 'Pointer' || underlying.kind === 'Map' || underlying.kind === 'Slice'
      ? underlying.element
      : operand.type
  if (!requireComplete(checker, reached)) return abandon(checker, syntax, operand)
  if (isOpaque(operand.type)) return checkUnknownIndex(checker, syntax, operand.type)
  if (underlying.kind === 'Pointer' && isUnknown(reached)) return checkUnknownIndex(checker, syntax, reached)
  const shape = isTypeParam(operand.type) ? commonShape(operand) : shapeOf(underlying, operand)
  if (shape === null) {
    report(checker, syntax.x, 'NonIndexableOperand', message`cannot index ${operand}`)
    return abandon(checker, syntax, operand)
  }

  const [index, surplus] = syntax.kind === 'IndexExpr' ? [syntax.index, undefined] : syntax.indices
  if (surplus !== undefined) report(checker, surplus, 'InvalidIndex', 'invalid operation: more than one index')
  if (shape.key === null) checkIndex(checker, index, shape.length)
  else checkAssignable(checker, checkElement(checker, index), shape.key, 'map index')
  return operand.become(shape.mode, shape.element)
}

function abandon(checker: Checker, syntax: Indexed, operand: Operand): Operand {
  useExpressions(checker, indicesOf(syntax))
  return operand.invalidate()
}

/** What indexing a type takes and gives. */
interface Shape {
  /** `null` unless it is a map. */
  readonly key: Type | null
  readonly element: Type
  readonly length: Count
  readonly mode: Mode
}

function shapeOf(type: UnderlyingType, operand: Operand): Shape | null {
  switch (type.kind) {
    case 'Slice':
      return { key: null, element: type.element, length: NOT_CONSTANT, mode: Mode.Variable }
    case 'Map':
      return { key: type.key, element: type.element, length: NOT_CONSTANT, mode: Mode.MapIndex }
    case 'Array':
      return {
        key: null,
        element: type.element,
        length: lengthOf(type),
        mode: operand.mode === Mode.Variable ? Mode.Variable : Mode.Value,
      }
    case 'Pointer': {
      const array = type.element.underlying
      return array.kind === 'Array'
        ? { key: null, element: array.element, length: lengthOf(array), mode: Mode.Variable }
        : null
    }
    case 'Basic':
      return type.info & BasicInfo.String
        ? { key: null, element: basicTypes.byte, length: constantLength(operand), mode: Mode.Value }
        : null
    default:
      return null
  }
}

export function constantLength({ value, mode }: Operand): number {
  return mode === Mode.Constant ? stringLength(value) : NOT_CONSTANT
}

/** The specific types must agree on key and element. The shortest array bounds the index, and a string makes the result a value. */
function commonShape(operand: Operand): Shape | null {
  let common: Shape | null = null
  for (const { underlying } of specificTypes(operand.type)) {
    const shape = shapeOf(underlying, operand)
    if (shape === null) return null
    common ??= shape
    const sameKey =
      common.key === null || shape.key === null ? common.key === shape.key : mayBeIdentical(common.key, shape.key)
    if (!sameKey || !mayBeIdentical(common.element, shape.element)) return null
    common = {
      ...common,
      length: shorter(common.length, shape.length),
      mode: shape.mode === Mode.Value ? Mode.Value : common.mode,
    }
  }
  return common
}

function shorter(a: Count, b: Count): Count {
  return a === NOT_CONSTANT || (b !== NOT_CONSTANT && b < a) ? b : a
}

/** An index, with its value or `NOT_CONSTANT`. */
export interface Index {
  readonly type: Type
  readonly value: Count
  /** Whether it may be a constant whose value is not known. */
  readonly isUndetermined?: boolean
}

/** A constant index must be below `limit`, unless that is `NOT_CONSTANT`. Returns `null` after an error. */
export function checkIndex(checker: Checker, syntax: Expr, limit: Count): Index | null {
  const index = checkValue(checker, syntax)
  if (!requireIndexValue(checker, index, 'InvalidIndex', 'index', false)) return null
  if (index.mode !== Mode.Constant)
    return { type: index.type, value: NOT_CONSTANT, isUndetermined: index.mayBeConstant }
  if (index.value.kind !== 'int') return null
  const { value } = index.value
  if (limit < 0 || value < limit) return { type: index.type, value }
  report(checker, index, 'InvalidIndex', `invalid argument: index ${index.value} out of bounds [0:${limit}]`)
  return null
}

/** An index or a length is of any integer type, or untyped. If it is constant, it must fit an `int`. */
export function requireIndexValue(
  checker: Checker,
  operand: Operand,
  code: ErrorCode,
  what: string,
  mayBeNegative: boolean,
): boolean {
  if (convertImplicitly(checker, operand, basicTypes.int).isInvalid) return false
  let problem = ''
  if (!allBasic(operand.type, BasicInfo.Integer)) problem = 'must be integer'
  else if (operand.mode !== Mode.Constant) return true
  else if (!mayBeNegative && sign(operand.value) < 0) problem = 'must not be negative'
  else if (representAs(checker, operand.value, basicTypes.int) === null) problem = 'overflows int'
  if (problem !== '') report(checker, operand, code, message`invalid argument: ${what} ${operand} ${problem}`)
  return problem === ''
}
