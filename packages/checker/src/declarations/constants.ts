import { makeInt } from '@gotc/constant'
import { UNDETERMINED } from '@gotc/constant/internal'
import { BasicInfo, basicTypes, type Const, isBasic, isUnknown, isValid } from '@gotc/types'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkValue } from '../expressions/expression'
import { checkAssignable } from '../expressions/values/assignability'
import type { Checker } from '../state/checker'
import type { ConstantSyntax } from '../state/declaration'
import { Mode } from '../state/operand'
import { checkType } from '../type-expressions/type-expression'

export function checkConstantDeclaration(checker: Checker, constant: Const, syntax: ConstantSyntax): void {
  const { environment } = checker
  const { iota, errorSpan } = environment
  environment.iota = makeInt(syntax.iota)
  environment.errorSpan = null
  if (checkDeclaredType(checker, constant, syntax)) {
    if (syntax.inherited) environment.errorSpan = { pos: constant.pos, end: constant.pos + constant.name.length }
    initialize(checker, constant, syntax)
  }
  constant.knownType ??= basicTypes.invalid
  environment.iota = iota
  environment.errorSpan = errorSpan
}

function checkDeclaredType(checker: Checker, constant: Const, syntax: ConstantSyntax): boolean {
  if (syntax.type === null) return true
  const type = checkType(checker, syntax.type)
  const isConstantType = isBasic(type, BasicInfo.Constant) || isUnknown(type)
  if (!isConstantType && isValid(type.underlying))
    report(checker, syntax.type, 'InvalidConstType', message`invalid constant type ${type}`)
  constant.type = isConstantType ? type : basicTypes.invalid
  return isConstantType
}

function initialize(checker: Checker, constant: Const, { value }: ConstantSyntax): void {
  if (value === null) return
  const operand = checkValue(checker, value)
  if (operand.isInvalid || !isValid(operand.type) || !isValid(constant.knownType ?? operand.type)) return
  if (!operand.mayBeConstant) {
    report(checker, operand, 'InvalidConstInit', message`${operand} is not constant`)
    return
  }
  constant.knownType ??= operand.type
  if (!checkAssignable(checker, operand, constant.type, 'constant declaration')) return
  // A value of a type that is not known may be of any kind, so it must not be folded as one of the declared type.
  const isDetermined = operand.mode === Mode.Constant && (isUnknown(constant.type) || !isUnknown(operand.type))
  constant.value = isDetermined ? operand.value : UNDETERMINED
}
