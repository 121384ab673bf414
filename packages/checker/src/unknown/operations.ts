/** Calls, indexing and literals of what is unknown. Nothing can be said of the whole, but its parts are still checked. */
import { type CallExpr, type CompositeLit, type Ident, unparen } from '@gotc/syntax'
import { basicTypes, type Type } from '@gotc/types'
import { evaluateArguments } from '../expressions/calls/arguments'
import { checkElement } from '../expressions/expression'
import { useExpressions } from '../expressions/use'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { type Indexed, indicesOf } from '../syntax-helpers'
import { partOfOpaque } from './types'

/** It may also be a conversion, if the callee may be a type. A C function gives one value; any other, any number. */
export function checkUnknownCall(checker: Checker, call: CallExpr, callee: Operand): Operand {
  const args = evaluateArguments(checker, call.args)
  const mayConvert = callee.mode === Mode.Unknown && args.length === 1
  if (!mayConvert) checker.environment.sawCallOrReceive = true
  const mode = mayConvert && args[0].mayBeConstant ? Mode.MaybeConstant : Mode.Value
  const result = new Operand(mode, call, partOfOpaque(callee.type))
  if (result.type === basicTypes.unknown) result.callKind = 'unknown'
  return result
}

/** Whether the operand is a call whose results cannot be counted, and so are as many as are wanted. */
export function isUncounted({ callKind, expression, isInvalid }: Operand): boolean {
  return callKind === 'unknown' && !isInvalid && unparen(expression).kind === 'CallExpr'
}

/** `operands`, or `count` of them if they are the results of such a call. */
export function spreadUncounted(operands: Operand[], count: number): Operand[] {
  if (operands.length !== 1 || count < 2 || !isUncounted(operands[0])) return operands
  return Array.from({ length: count }, () => operands[0].copy())
}

/** It may be an element of an array or a map, or an instance of a generic type or function. */
export function checkUnknownIndex(checker: Checker, syntax: Indexed, type: Type): Operand {
  useExpressions(checker, indicesOf(syntax))
  return new Operand(Mode.Unknown, syntax, partOfOpaque(type))
}

export function checkUnknownElements(checker: Checker, { elts }: CompositeLit, type: Type): void {
  const part = partOfOpaque(type)
  for (const element of elts) {
    if (element.kind !== 'KeyValueExpr') checkElement(checker, element, part)
    else {
      if (element.key.kind === 'Ident') mayUse(checker, element.key)
      else checkElement(checker, element.key, part)
      checkElement(checker, element.value, part)
    }
  }
}

/** A key may name a field, or be a value. It cannot be evaluated, as that could close a cycle that is not there. */
function mayUse(checker: Checker, key: Ident): void {
  const { scope, file } = checker.environment
  const object = scope.resolve(key.name)
  if (object?.kind === 'Var' && object.package === checker.pkg) object.used = true
  const dotImport = object && file.dotImported.get(object)
  if (dotImport !== undefined) checker.usedImports.add(dotImport)
}
