/** Which constants are values of which types. */
import {
  bitLength,
  type Constant,
  imag,
  makeComplex,
  real,
  roundToFloat32,
  roundToFloat64,
  toComplex,
  toFloat,
  toInt,
  UNKNOWN,
} from '@gotc/constant'
import { type Expr, Token } from '@gotc/syntax'
import { type Basic, BasicInfo, BasicKind, isBasic, type Type } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import type { Operand } from '../../state/operand'

/** Why an untyped or constant operand cannot take a type. */
export type ConversionProblem = 'TruncatedFloat' | 'NumericOverflow' | 'InvalidConstVal' | 'InvalidUntypedConversion'

/** Go's limit on untyped integer constants, which keeps their arithmetic cheap. */
const MAX_INTEGER_BITS = 512

/** The value as `type` holds it, rounded if need be, or `null` if it cannot. An unknown value fits anything. */
export function representAs(checker: Checker, value: Constant, type: Basic): Constant | null {
  if (value.kind === 'unknown') return value
  const { info, basicKind } = type
  if (info & BasicInfo.Integer) {
    const integer = toInt(value)
    return integer.kind === 'int' && (info & BasicInfo.Untyped || fitsInteger(checker, integer.value, type))
      ? integer
      : null
  }
  if (info & BasicInfo.String) return value.kind === 'string' ? value : null
  if (info & BasicInfo.Boolean) return value.kind === 'bool' ? value : null
  if (info & BasicInfo.Float) {
    const float = toFloat(value)
    if (float.kind !== 'float') return null
    return basicKind === BasicKind.UntypedFloat ? value : round(float, basicKind === BasicKind.Float32)
  }
  const complex = toComplex(value)
  if (!(info & BasicInfo.Complex) || complex.kind !== 'complex') return null
  if (basicKind === BasicKind.UntypedComplex) return value
  const realPart = round(real(complex), basicKind === BasicKind.Complex64)
  const imaginaryPart = round(imag(complex), basicKind === BasicKind.Complex64)
  return realPart && imaginaryPart && makeComplex(realPart, imaginaryPart)
}

function round(value: Constant, toSingle: boolean): Constant | null {
  return toSingle ? roundToFloat32(value) : roundToFloat64(value)
}

/** The width of a typed integer type. */
export function bitsOf(checker: Checker, { basicKind }: Basic): number {
  switch (basicKind) {
    case BasicKind.Int8:
    case BasicKind.Uint8:
      return 8
    case BasicKind.Int16:
    case BasicKind.Uint16:
      return 16
    case BasicKind.Int32:
    case BasicKind.Uint32:
      return 32
    case BasicKind.Int64:
    case BasicKind.Uint64:
      return 64
    default:
      return checker.sizes.wordSize * 8
  }
}

/** Powers of two are exact as doubles, and comparing a bigint with a number is exact too. */
const POWERS_OF_TWO = Array.from({ length: 65 }, (_, exponent) => 2 ** exponent)

function fitsInteger(checker: Checker, value: number | bigint, type: Basic): boolean {
  if (typeof value === 'number' && value >= 0 && value < 128) return true
  const bits = bitsOf(checker, type)
  if (type.info & BasicInfo.Unsigned) return value >= 0 && value < POWERS_OF_TWO[bits]
  return value >= -POWERS_OF_TWO[bits - 1] && value < POWERS_OF_TWO[bits - 1]
}

/** What is wrong with a constant of type `from` that `to` cannot represent. */
export function representationProblem(from: Type, to: Type): ConversionProblem {
  if (!isBasic(from, BasicInfo.Numeric) || !isBasic(to, BasicInfo.Numeric)) return 'InvalidConstVal'
  return !isBasic(from, BasicInfo.Integer) && isBasic(to, BasicInfo.Integer) ? 'TruncatedFloat' : 'NumericOverflow'
}

export function reportConversionProblem(
  checker: Checker,
  problem: ConversionProblem,
  operand: Operand,
  type: Type,
): Operand {
  const text =
    problem === 'TruncatedFloat'
      ? message`${operand} truncated to ${type}`
      : problem === 'NumericOverflow'
        ? message`${operand} overflows ${type}`
        : message`cannot convert ${operand} to type ${type}`
  report(checker, operand, problem, text)
  return operand.invalidate()
}

/** Rounds a constant operand to `type`, or reports that it does not fit. Its own type stays. */
export function requireRepresentable(checker: Checker, operand: Operand, type: Basic): Operand {
  const value = representAs(checker, operand.value, type)
  if (value === null) return reportConversionProblem(checker, representationProblem(operand.type, type), operand, type)
  operand.value = value
  return operand
}

/** The result of a constant operation must fit its type or, if it is untyped, the limits of the implementation. */
export function checkOverflow(checker: Checker, operand: Operand, operatorPos: number): Operand {
  const { value, type } = operand
  if (value.kind === 'unknown') report(checker, operatorPos, 'InvalidConstVal', 'constant result is not representable')
  else if (!isUntyped(type) && type.underlying.kind === 'Basic') requireRepresentable(checker, operand, type.underlying)
  else if (value.kind === 'int' && typeof value.value === 'bigint' && bitLength(value) > MAX_INTEGER_BITS) {
    report(checker, operatorPos, 'InvalidConstVal', `constant ${operationName(operand.expression)}overflow`)
    operand.value = UNKNOWN
  }
  return operand
}

const OPERATION_NAMES: Partial<Record<Token, string>> = {
  [Token.Add]: 'addition ',
  [Token.Subtract]: 'subtraction ',
  [Token.Xor]: 'bitwise XOR ',
  [Token.Multiply]: 'multiplication ',
  [Token.ShiftLeft]: 'shift ',
}

function operationName(expression: Expr): string {
  if (expression.kind === 'UnaryExpr' && expression.op === Token.Xor) return 'bitwise complement '
  return (expression.kind === 'BinaryExpr' && OPERATION_NAMES[expression.op]) || ''
}
