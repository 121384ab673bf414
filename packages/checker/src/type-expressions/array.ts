import { sign, toInt } from '@gotc/constant'
import type { ArrayType as ArraySyntax, Expr } from '@gotc/syntax'
import { ArrayType, BasicInfo, basicTypes, isBasic, isUnknown, type Type } from '@gotc/types'
import { isUntyped, UNKNOWN_LENGTH } from '@gotc/types/internal'
import { allBasic } from '@gotc/typesets/internal'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkValue } from '../expressions/expression'
import { representAs } from '../expressions/values/representability'
import type { Checker } from '../state/checker'
import { Mode, type Operand } from '../state/operand'
import { mayBeDotImported } from '../unknown/absent-imports'
import { checkValueType } from './type-expression'

export function checkArrayType(checker: Checker, syntax: ArraySyntax, lengthSyntax: Expr): Type {
  const length = checkLength(checker, lengthSyntax)
  const element = checkValueType(checker, syntax.elt)
  return length === null ? basicTypes.invalid : new ArrayType(element, length)
}

function checkLength(checker: Checker, syntax: Expr): number | bigint | null {
  if (syntax.kind === 'Ellipsis') {
    report(checker, syntax, 'BadDotDotDotSyntax', 'invalid use of [...] array (outside a composite literal)')
    return null
  }
  // `type T[P] struct{}` parses as an array, but more likely lacks a constraint.
  if (syntax.kind === 'Ident') {
    const object = checker.environment.scope.resolve(syntax.name)
    if (object === undefined ? !mayBeDotImported(checker, syntax.name) : object.kind !== 'Const') {
      const text =
        object === undefined
          ? `undefined array length ${syntax.name} or missing type constraint`
          : `invalid array length ${syntax.name}`
      report(checker, syntax, 'InvalidArrayLen', text)
      return null
    }
  }

  const length = checkValue(checker, syntax)
  if (isUndeterminedNumber(length)) return UNKNOWN_LENGTH
  if (length.mode !== Mode.Constant) {
    if (!length.isInvalid) report(checker, length, 'InvalidArrayLen', message`array length ${length} must be constant`)
    return null
  }
  const isInteger = isBasic(length.type, BasicInfo.Integer)
  const value = toInt(length.value)
  if (
    (isInteger || isUntyped(length.type)) &&
    value.kind === 'int' &&
    sign(value) >= 0 &&
    representAs(checker, value, basicTypes.int) !== null
  ) {
    return value.value
  }
  report(
    checker,
    length,
    'InvalidArrayLen',
    isInteger ? message`invalid array length ${length}` : message`array length ${length} must be integer`,
  )
  return null
}

function isUndeterminedNumber({ mayBeConstant, mode, type }: Operand): boolean {
  if (!mayBeConstant || (mode === Mode.Constant && !isUnknown(type))) return false
  return allBasic(type, isUntyped(type) ? BasicInfo.Numeric : BasicInfo.Integer)
}
