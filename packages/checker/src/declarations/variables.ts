import { basicTypes, type Var } from '@gotc/types'
import { asList } from '../experiments/tuples/expansion'
import { targetOf } from '../expressions/calls/generic-function'
import { checkValue } from '../expressions/expression'
import type { Checker } from '../state/checker'
import type { VariableSyntax } from '../state/declaration'
import { initializeVariable, initializeVariables } from '../statements/initialization'
import { checkValueType } from '../type-expressions/type-expression'

export function checkVariableDeclaration(
  checker: Checker,
  variable: Var,
  { type, value, group }: VariableSyntax,
): void {
  if (type !== null) variable.type = checkValueType(checker, type)
  if (value === null) variable.knownType ??= basicTypes.invalid
  else if (group === null) {
    const operand = checkValue(checker, value, targetOf(variable.knownType, variable.name))
    initializeVariable(checker, variable, operand, 'variable declaration')
  } else {
    if (type !== null) for (const member of group) member.type = variable.type
    initializeVariables(checker, group, asList(value), null)
  }
}
