export { type ComparisonOperator, compare } from './comparison'
export {
  BoolConstant,
  ComplexConstant,
  type Constant,
  type ConstantKind,
  FloatConstant,
  IntConstant,
  makeBool,
  makeComplex,
  makeFloat,
  makeImag,
  makeInt,
  makeString,
  type RealConstant,
  StringConstant,
  UNKNOWN,
  UnknownConstant,
} from './constant'
export {
  bigIntValue,
  bitLength,
  imag,
  numberValue,
  real,
  roundToFloat32,
  roundToFloat64,
  safeInteger,
  sign,
  toComplex,
  toFloat,
  toInt,
} from './conversions'
export { exactString } from './identity'
export { floatFromLiteral, imaginaryFromLiteral, intFromLiteral, runeFromLiteral, stringFromLiteral } from './literals'
export type { BigFloat } from './numbers/big-float'
export type { Fraction } from './numbers/fraction'
export type { BinaryOperator, ShiftOperator, UnaryOperator } from './operations'
export { binaryOp, shift, unaryOp } from './operations'
export { MAX_STRING_LENGTH, MAX_TEXT_LENGTH, stringBytes, stringLength, stringValue } from './string-values'
export { quote } from './strings/quote'
export { unquote } from './strings/unquote'
