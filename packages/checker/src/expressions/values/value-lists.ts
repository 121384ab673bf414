/** Lists of values, in which a single call may stand for all its results. */
import type { Expr } from '@gotc/syntax'
import { BasicInfo, isBasic, isValid, type Type, typeString, type Var } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import type { Message } from '../../diagnostics/message'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { checkExpression, checkValue, requireValues } from '../expression'

export function checkValueList(checker: Checker, list: readonly Expr[]): Operand[] {
  return list.length === 1 ? checkMultiValue(checker, list[0]) : list.map((syntax) => checkValue(checker, syntax))
}

/** The values of an expression. Messages call each result of a call by its place, such as `2nd function result`. */
export function checkMultiValue(checker: Checker, syntax: Expr): Operand[] {
  const operand = requireValues(checker, checkExpression(checker, syntax))
  return resultsOf(operand)?.map(({ type }, index) => Operand.described(resultName(index), syntax, type)) ?? [operand]
}

/** The results of a call that has several. */
export function resultsOf({ mode, type }: Operand): readonly Var[] | undefined {
  return mode === Mode.Value && type.kind === 'Tuple' ? type.variables : undefined
}

const COMMON_RESULT_NAMES = ['1st', '2nd', '3rd'].map((ordinal) => `${ordinal} function result`)

function resultName(index: number): string {
  if (index < COMMON_RESULT_NAMES.length) return COMMON_RESULT_NAMES[index]
  const number = index + 1
  const isTeen = number % 100 >= 11 && number % 100 <= 13
  return `${number}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'].at(number % 10)) ?? 'th'} function result`
}

/** `(int, number, ...string)`: a list of types as the have and want lines of a message show it. */
export function summarize(types: readonly Type[], last: 'plain' | 'variadic' | 'spread' = 'plain'): Message {
  return (qualifier) => {
    const words = types.map((type, index) => {
      const form = index === types.length - 1 ? last : 'plain'
      if (form === 'variadic' && type.kind === 'Slice') return `...${typeString(type.element, qualifier)}`
      let word = isValid(type) ? typeString(type, qualifier) : 'unknown type'
      // Which numeric kind a constant has is beside the point here.
      if (isUntyped(type)) word = isBasic(type, BasicInfo.Numeric) ? 'number' : word.replace('untyped ', '')
      return form === 'spread' ? `${word}...` : word
    })
    return `(${words.join(', ')})`
  }
}
