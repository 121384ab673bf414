import { expressionString } from '@gotc/syntax'
import { isUnknown, isValid, type Qualifier, type Type, typeString, unalias } from '@gotc/types'
import { isGeneric, isUntyped } from '@gotc/types/internal'
import { typeSetOf } from '@gotc/typesets'
import { Mode, type Operand } from '../state/operand'

const MODE_WORDS: Readonly<Record<Mode, string>> = {
  [Mode.Invalid]: 'invalid operand',
  [Mode.NoValue]: 'no value',
  [Mode.Builtin]: 'built-in',
  [Mode.Type]: 'type',
  [Mode.Constant]: 'constant',
  [Mode.Variable]: 'variable',
  [Mode.MapIndex]: 'map index expression',
  [Mode.CommaOk]: 'comma, ok expression',
  [Mode.Value]: 'value',
  [Mode.MaybeConstant]: 'value',
  [Mode.Unknown]: 'value',
}

/** An operand with what it is, such as `x (variable of type int)` or `n (untyped int constant 3)`. */
export function operandString(operand: Operand, qualifier: Qualifier | undefined): string {
  if (operand.isNil) return 'nil'
  const { mode, type } = operand
  const text = expressionString(operand.expression)
  let description = MODE_WORDS[mode]
  if (mode === Mode.Constant && String(operand.value) !== text) description += ` ${operand.value}`
  if (!operand.isValue) return `${text} (${description})`
  if (isUntyped(type)) return `${text} (${type} ${description})`
  return `${text} (${description} ${isValid(type) ? `of ${describeType(type, qualifier)}` : 'with invalid type'})`
}

function describeType(type: Type, qualifier: Qualifier | undefined): string {
  const actual = unalias(type)
  const written = `type ${typeString(type, qualifier)}`
  if (actual.kind === 'TypeParam' || actual.kind === 'Derived') {
    const emptiness = typeSetOf(actual.underlying).terms.isEmpty ? ' with empty type set' : ''
    return `${written} constrained by ${typeString(actual.constraint, qualifier)}${emptiness}`
  }
  if (isUnknown(type)) return type.kind === 'Basic' ? type.name : written
  if (type.kind !== 'Named' && type.kind !== 'Alias') return written
  const { underlying } = type
  return `${isGeneric(type) ? 'generic ' : ''}${underlying.kind === 'Basic' ? underlying.name : compositeKind(type)} ${written}`
}

/** The word for the kind of a type's underlying type, such as `slice`; empty if that is basic. */
export function compositeKind({ underlying }: Type): string {
  if (underlying.kind === 'Basic') return ''
  if (underlying.kind === 'TupleType') return 'tuple'
  return underlying.kind === 'Signature' ? 'func' : underlying.kind.toLowerCase()
}
