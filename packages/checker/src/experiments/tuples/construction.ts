/** `Point(1, 2)` gives every component of a tuple type, and `Point(X: 1)` leaves the others zero. */
import { type CallExpr, type Expr, NO_POS } from '@gotc/syntax'
import type { TupleType, Type } from '@gotc/types'
import { convertible } from '@gotc/typesets'
import { counted, message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { checkElement } from '../../expressions/expression'
import { useExpressions } from '../../expressions/use'
import { checkAssignable } from '../../expressions/values/assignability'
import { checkValueList } from '../../expressions/values/value-lists'
import { recordUse } from '../../record'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { fitTupleLiteral } from './literals'

const CONTEXT = 'tuple value'

/** Also a conversion, if the one argument is a tuple of the same components. */
export function checkTupleConstruction(checker: Checker, call: CallExpr, type: Type, tuple: TupleType): Operand {
  const { args } = call
  if (call.ellipsis !== NO_POS) {
    report(
      checker,
      call.ellipsis,
      'InvalidTuple',
      message`cannot use ... with ${args[args.length - 1]}: it is not a tuple`,
    )
    useExpressions(checker, args)
  } else if (args.some(({ kind }) => kind === 'KeyValueExpr')) checkKeyed(checker, args, type, tuple)
  else checkPositional(checker, call, type, tuple)
  return new Operand(Mode.Value, call, type)
}

function checkPositional(checker: Checker, { args, rparen }: CallExpr, type: Type, { fields }: TupleType): void {
  const values =
    args.length === 1 ? checkValueList(checker, args) : args.map((argument) => checkElement(checker, argument))
  if (values.some(({ isInvalid }) => isInvalid)) return
  if (values.length === 1) {
    const [value] = values
    const isComponentATuple = fields.length === 1 && fields[0].type.underlying.kind === 'TupleType'
    if (!isComponentATuple) fitTupleLiteral(checker, value, type)
    if (value.isInvalid || (!value.isNil && convertible(value.type, type))) return
    if (fields.length !== 1 && value.type.underlying.kind === 'TupleType') {
      report(checker, value, 'InvalidConversion', message`cannot convert ${value} to type ${type}`)
      return
    }
  }
  if (values.length !== fields.length) {
    const problem = values.length < fields.length ? 'not enough' : 'too many'
    const text = message`${problem} values for tuple type ${type}: have ${values.length}, want ${counted(fields.length, 'component')}`
    report(checker, values.at(fields.length) ?? rparen, 'InvalidTuple', text)
    return
  }
  for (const [index, field] of fields.entries()) {
    if (field.name === '' || field.exported || field.package === checker.pkg)
      checkAssignable(checker, values[index], field.type, CONTEXT)
    else
      report(
        checker,
        values[index],
        'UnexportedLitField',
        message`implicit assignment to unexported component ${field.name} of tuple type ${type}`,
      )
  }
}

function checkKeyed(checker: Checker, args: readonly Expr[], type: Type, tuple: TupleType): void {
  const given = new Set<number>()
  for (const argument of args) {
    const value = checkElement(checker, argument.kind === 'KeyValueExpr' ? argument.value : argument)
    if (argument.kind !== 'KeyValueExpr') {
      report(checker, argument, 'InvalidTuple', 'mixture of name:value and value arguments in tuple value')
      continue
    }
    const { key } = argument
    const index = key.kind === 'Ident' ? tuple.fieldIndex(key.name, checker.pkg) : -1
    if (key.kind !== 'Ident' || index < 0)
      report(checker, key, 'MissingLitField', message`unknown component ${key} in value of tuple type ${type}`)
    else if (given.has(index))
      report(checker, key, 'DuplicateLitField', `duplicate component ${key.name} in tuple value`)
    else {
      given.add(index)
      recordUse(checker, key, tuple.fields[index])
      checkAssignable(checker, value, tuple.fields[index].type, CONTEXT)
    }
  }
}
