import {
  type Constant,
  floatFromLiteral,
  imaginaryFromLiteral,
  intFromLiteral,
  runeFromLiteral,
  stringFromLiteral,
} from '@gotc/constant'
import { type BasicLit, type FuncLit, Token } from '@gotc/syntax'
import { basicTypes, Signature, type Type } from '@gotc/types'
import { report } from '../../diagnostics/report'
import { recordType } from '../../record'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { checkBodyLater } from '../../statements/function-body'
import { checkSignature } from '../../type-expressions/signature'
import { allows, requireVersion } from '../../versions'
import { checkOverflow } from '../values/representability'

/** Go's limit. Reading a number takes more than linear time, and no useful one is this long. */
const MAX_NUMBER_LENGTH = 10_000

export function checkBasicLiteral(checker: Checker, syntax: BasicLit): Operand {
  const { tok, value: text } = syntax
  if (tok === Token.String) return constantOperand(checker, syntax, basicTypes.untypedString, stringFromLiteral(text))
  if (tok === Token.Char) return constantOperand(checker, syntax, basicTypes.untypedRune, runeFromLiteral(text))
  if (!allows(checker, 13)) rejectNewerNotation(checker, syntax)
  if (text.length > MAX_NUMBER_LENGTH) {
    report(
      checker,
      syntax,
      'InvalidConstVal',
      `excessively long constant: ${text.slice(0, 10)}... (${text.length} chars)`,
    )
    return Operand.invalid(syntax)
  }
  if (tok === Token.Float) return constantOperand(checker, syntax, basicTypes.untypedFloat, floatFromLiteral(text))
  if (tok === Token.Imaginary)
    return constantOperand(checker, syntax, basicTypes.untypedComplex, imaginaryFromLiteral(text))
  const operand = constantOperand(checker, syntax, basicTypes.untypedInt, intFromLiteral(text))
  return operand.isInvalid ? operand : checkOverflow(checker, operand, syntax.pos)
}

function constantOperand(checker: Checker, syntax: BasicLit, type: Type, value: Constant): Operand {
  if (value.kind !== 'unknown') return new Operand(Mode.Constant, syntax, type, value)
  report(checker, syntax, 'InvalidConstVal', `malformed constant: ${syntax.value}`)
  return Operand.invalid(syntax)
}

function rejectNewerNotation(checker: Checker, syntax: BasicLit): void {
  const text = syntax.value.toLowerCase()
  if (text.includes('_')) requireVersion(checker, syntax, 13, 'underscore in numeric literal')
  else if (text.startsWith('0b')) requireVersion(checker, syntax, 13, 'binary literal')
  else if (text.startsWith('0o')) requireVersion(checker, syntax, 13, '0o/0O-style octal literal')
  else if (text.startsWith('0x') && syntax.tok !== Token.Int)
    requireVersion(checker, syntax, 13, 'hexadecimal floating-point literal')
}

export function checkFunctionLiteral(checker: Checker, syntax: FuncLit): Operand {
  const signature = new Signature()
  const scope = checkSignature(checker, signature, syntax.type, null)
  recordType(checker, syntax.type, Mode.Type, signature)
  scope.pos = syntax.pos
  scope.end = syntax.end
  checkBodyLater(checker, signature, scope, syntax.body, checker.environment.declaration)
  return new Operand(Mode.Value, syntax, signature)
}
