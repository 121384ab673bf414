import {
  type ComplexConstant,
  type Constant,
  FloatConstant,
  isReal,
  makeBigFloat,
  makeBool,
  makeComplex,
  makeInt,
  StringConstant,
  UNKNOWN,
} from './constant'
import { makeFraction, realValue, sign, toComplex } from './conversions'
import { addFloats, asFloat, type BigFloat, divideFloats, multiplyFloats, negateFloat } from './numbers/big-float'
import { addFractions, divideFractions, type Fraction, fraction, multiplyFractions } from './numbers/fraction'
import { MAX_STRING_LENGTH } from './string-values'
import { concatenate } from './strings/rope'

/** The operators of {@link unaryOp}. */
export type UnaryOperator = '+' | '-' | '^' | '!'

/** Go's operators, and `'div'` for the truncating division of integers: `'/'` is always exact. */
export type BinaryOperator = '+' | '-' | '*' | '/' | 'div' | '%' | '&' | '|' | '^' | '&^' | '&&' | '||'

/** The operators of {@link shift}. */
export type ShiftOperator = '<<' | '>>'

/**
 * `operator operand`; unknown if the operator does not apply.
 * @param precision The width in bits of an unsigned operand of `^`; 0 for a signed or untyped one.
 */
export function unaryOp(operator: UnaryOperator, operand: Constant, precision = 0): Constant {
  switch (operator) {
    case '+':
      return operand.kind === 'complex' || isReal(operand) ? operand : UNKNOWN
    case '-':
      return negate(operand)
    case '!':
      return operand.kind === 'bool' ? makeBool(!operand.value) : UNKNOWN
    case '^': {
      if (operand.kind !== 'int') return UNKNOWN
      const complement = ~BigInt(operand.value)
      return makeInt(precision > 0 ? BigInt.asUintN(precision, complement) : complement)
    }
  }
}

function negate(operand: Constant): Constant {
  switch (operand.kind) {
    case 'int':
      return makeInt(-operand.value)
    case 'float': {
      const { value } = operand
      return value.form === 'binary' ? new FloatConstant(negateFloat(value)) : makeFraction(negateFraction(value))
    }
    case 'complex':
      return makeComplex(negate(operand.real), negate(operand.imag))
    default:
      return UNKNOWN
  }
}

function negateFraction({ numerator, denominator }: Fraction): Fraction {
  return fraction(-numerator, denominator)
}

/**
 * `left operator right`. Numbers of different kinds meet at the wider one (integer, float, complex). The result is
 * unknown if the operator does not apply, on division by zero, if a float overflows, and if a string would be
 * longer than {@link MAX_STRING_LENGTH}.
 */
export function binaryOp(left: Constant, operator: BinaryOperator, right: Constant): Constant {
  if ((operator === '/' || operator === 'div' || operator === '%') && sign(right) === 0) return UNKNOWN
  if (left.kind === 'int' && right.kind === 'int' && operator !== '/') {
    if (typeof left.value === 'number' && typeof right.value === 'number') {
      const result = smallIntegerOp(left.value, operator, right.value)
      if (Number.isSafeInteger(result)) return makeInt(result)
    }
    const result = bigIntegerOp(BigInt(left.value), operator, BigInt(right.value))
    return result === null ? UNKNOWN : makeInt(result)
  }
  if (left.kind === 'string' && right.kind === 'string') {
    if (operator !== '+' || left.value.length + right.value.length > MAX_STRING_LENGTH) return UNKNOWN
    return new StringConstant(concatenate(left.value, right.value))
  }
  if (left.kind === 'bool' && right.kind === 'bool') {
    if (operator === '&&') return makeBool(left.value && right.value)
    return operator === '||' ? makeBool(left.value || right.value) : UNKNOWN
  }
  if (isReal(left) && isReal(right)) return realOp(realValue(left), operator, realValue(right))
  const first = toComplex(left)
  const second = toComplex(right)
  return first.kind === 'complex' && second.kind === 'complex' ? complexOp(first, operator, second) : UNKNOWN
}

/** The exact result if that is a safe integer; otherwise something that is not one. */
function smallIntegerOp(left: number, operator: BinaryOperator, right: number): number {
  switch (operator) {
    case '+':
      return left + right
    case '-':
      return left - right
    case '*':
      return left * right
    case 'div':
      return (left - (left % right)) / right
    case '%':
      return left % right
  }
  if ((left | 0) !== left || (right | 0) !== right) return Number.NaN
  switch (operator) {
    case '&':
      return left & right
    case '|':
      return left | right
    case '^':
      return left ^ right
    case '&^':
      return left & ~right
    default:
      return Number.NaN
  }
}

function bigIntegerOp(left: bigint, operator: BinaryOperator, right: bigint): bigint | null {
  switch (operator) {
    case '+':
      return left + right
    case '-':
      return left - right
    case '*':
      return left * right
    case 'div':
      // Go divides operands that fit an int64 as such, and this one quotient wraps around.
      return left === -(1n << 63n) && right === -1n ? left : left / right
    case '%':
      return left % right
    case '&':
      return left & right
    case '|':
      return left | right
    case '^':
      return left ^ right
    case '&^':
      return left & ~right
    default:
      return null
  }
}

function realOp(left: Fraction | BigFloat, operator: BinaryOperator, right: Fraction | BigFloat): Constant {
  if (left.form === 'fraction' && right.form === 'fraction') return fractionOp(left, operator, right)
  return floatOp(asFloat(left), operator, asFloat(right))
}

function fractionOp(left: Fraction, operator: BinaryOperator, right: Fraction): Constant {
  switch (operator) {
    case '+':
      return makeFraction(addFractions(left, right))
    case '-':
      return makeFraction(addFractions(left, negateFraction(right)))
    case '*':
      return makeFraction(multiplyFractions(left, right))
    case '/':
      return makeFraction(divideFractions(left, right))
    default:
      return UNKNOWN
  }
}

function floatOp(left: BigFloat, operator: BinaryOperator, right: BigFloat): Constant {
  switch (operator) {
    case '+':
      return makeBigFloat(addFloats(left, right))
    case '-':
      return makeBigFloat(addFloats(left, negateFloat(right)))
    case '*':
      return makeBigFloat(multiplyFloats(left, right))
    case '/':
      return makeBigFloat(divideFloats(left, right))
    default:
      return UNKNOWN
  }
}

function complexOp(left: ComplexConstant, operator: BinaryOperator, right: ComplexConstant): Constant {
  switch (operator) {
    case '+':
    case '-':
      return makeComplex(binaryOp(left.real, operator, right.real), binaryOp(left.imag, operator, right.imag))
    case '*':
      return makeComplex(
        combineProducts(left.real, right.real, '-', left.imag, right.imag),
        combineProducts(left.imag, right.real, '+', left.real, right.imag),
      )
    case '/': {
      // Multiplying both sides by the divisor's conjugate leaves a real divisor.
      const norm = combineProducts(right.real, right.real, '+', right.imag, right.imag)
      return makeComplex(
        binaryOp(combineProducts(left.real, right.real, '+', left.imag, right.imag), '/', norm),
        binaryOp(combineProducts(left.imag, right.real, '-', left.real, right.imag), '/', norm),
      )
    }
    default:
      return UNKNOWN
  }
}

/** `a·b ± c·d`. */
function combineProducts(a: Constant, b: Constant, operator: '+' | '-', c: Constant, d: Constant): Constant {
  return binaryOp(binaryOp(a, '*', b), operator, binaryOp(c, '*', d))
}

/** `operand << count` or `operand >> count`; unknown unless the operand is an integer. The caller bounds the count. */
export function shift(operand: Constant, operator: ShiftOperator, count: number): Constant {
  if (operand.kind !== 'int') return UNKNOWN
  const { value } = operand
  if (typeof value === 'number' && count < 31) {
    const result = operator === '<<' ? value * (1 << count) : Math.floor(value / (1 << count))
    if (Number.isSafeInteger(result)) return makeInt(result)
  }
  return makeInt(operator === '<<' ? BigInt(value) << BigInt(count) : BigInt(value) >> BigInt(count))
}
