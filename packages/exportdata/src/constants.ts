/** Constant values. The bytes of a string are records of their own, so that constants can share them. */
import { type Constant, makeBool, makeComplex, makeInt, UNKNOWN } from '@gotc/constant'
import { floatFromParts, type Rope, stringFromParts } from '@gotc/constant/internal'
import type { Reader } from './bytes/reader'
import type { Writer } from './bytes/writer'
import { damaged } from './error'
import { ValueTag } from './format'

export function writeConstant(writer: Writer, constant: Constant): void {
  switch (constant.kind) {
    case 'unknown':
      writer.unsigned(ValueTag.Unknown)
      break
    case 'bool':
      writer.unsigned(constant.value ? ValueTag.True : ValueTag.False)
      break
    case 'string':
      writer.unsigned(ValueTag.String)
      break
    case 'int':
      writer.unsigned(ValueTag.Int)
      writer.integer(constant.value)
      break
    case 'float': {
      const { value } = constant
      writer.unsigned(value.form === 'fraction' ? ValueTag.Fraction : ValueTag.BigFloat)
      writer.integer(value.form === 'fraction' ? value.numerator : value.mantissa)
      writer.integer(value.form === 'fraction' ? value.denominator : value.exponent)
      break
    }
    case 'complex':
      writer.unsigned(ValueTag.Complex)
      writeConstant(writer, constant.real)
      writeConstant(writer, constant.imag)
      break
  }
}

/** @param readRope Gives the bytes, if the constant turns out to be a string. */
export function readConstant(reader: Reader, readRope: () => Rope): Constant {
  const tag = reader.unsigned()
  switch (tag) {
    case ValueTag.Unknown:
      return UNKNOWN
    case ValueTag.False:
    case ValueTag.True:
      return makeBool(tag === ValueTag.True)
    case ValueTag.String:
      return stringFromParts(readRope())
    case ValueTag.Complex:
      return makeComplex(readReal(reader, reader.unsigned()), readReal(reader, reader.unsigned()))
    default:
      return readReal(reader, tag)
  }
}

function readReal(reader: Reader, tag: number): Constant {
  switch (tag) {
    case ValueTag.Int:
      return makeInt(reader.integer())
    case ValueTag.Fraction:
      return floatFromParts({
        form: 'fraction',
        numerator: BigInt(reader.integer()),
        denominator: BigInt(reader.integer()),
      })
    case ValueTag.BigFloat:
      return floatFromParts({ form: 'binary', mantissa: BigInt(reader.integer()), exponent: Number(reader.integer()) })
    default:
      throw damaged(`a constant is of the unknown kind ${tag}`)
  }
}
