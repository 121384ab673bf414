/** Writes facts into `Info`. Each function does nothing when no facts are wanted. */

import type { Constant } from '@gotc/constant'
import type { Expr, Ident, Node } from '@gotc/syntax'
import { type GoObject, Signature, Tuple, type Type, Var } from '@gotc/types'
import type { ExpressionMode } from './facts/info'
import type { Checker } from './state/checker'
import { Mode } from './state/operand'
import { unindexed } from './syntax-helpers'

const MODE_NAMES: Readonly<Record<Exclude<Mode, Mode.Invalid>, ExpressionMode>> = {
  [Mode.NoValue]: 'void',
  [Mode.Builtin]: 'builtin',
  [Mode.Type]: 'type',
  [Mode.Constant]: 'constant',
  [Mode.Variable]: 'variable',
  [Mode.MapIndex]: 'mapindex',
  [Mode.CommaOk]: 'commaok',
  [Mode.Value]: 'value',
  [Mode.MaybeConstant]: 'value',
  [Mode.Unknown]: 'value',
}

export function recordType({ info }: Checker, expression: Expr, mode: Mode, type: Type, value?: Constant): void {
  if (info === null || mode === Mode.Invalid) return
  info.types.set(expression, { mode: MODE_NAMES[mode], type, value: mode === Mode.Constant ? value : undefined })
}

/** Records `type` for an expression and, if it is parenthesised, for each expression within the parentheses. */
export function recordThroughParentheses(checker: Checker, outer: Expr, mode: Mode, type: Type): void {
  for (let expression = outer; ; expression = expression.x) {
    recordType(checker, expression, mode, type)
    if (expression.kind !== 'ParenExpr') return
  }
}

/** Where its second value is used, a map index, type assertion or receive has a pair of types. */
export function recordCommaOk(checker: Checker, expression: Expr, mode: Mode, valueType: Type, okType: Type): void {
  if (checker.info === null) return
  const variables = [valueType, okType].map(
    (type) => new Var('', type, 'local', checker.pkg, checker.environment.file.source, expression.pos),
  )
  recordThroughParentheses(checker, expression, mode, new Tuple(variables))
}

export function recordDefinition({ info }: Checker, name: Ident, object: GoObject): void {
  info?.defs.set(name, object)
}

export function recordUse({ info }: Checker, name: Ident, object: GoObject): void {
  info?.uses.set(name, object)
}

export function recordImplicit({ info }: Checker, node: Node, object: GoObject): void {
  info?.implicits.set(node, object)
}

/** Records an instance at the name within `generic`, which may be parenthesised, selected or already indexed. */
export function recordInstance({ info }: Checker, generic: Expr, typeArguments: readonly Type[], type: Type): void {
  if (info === null) return
  const name = unindexed(generic)
  if (name.kind === 'Ident') info.instances.set(name, { typeArguments, type })
  if (name.kind !== 'SelectorExpr') return
  // The instance is that of the method, which a method expression has added the receiver to.
  const isMethodExpression = info.selections.get(name)?.kind === 'methodexpr' && type.kind === 'Signature'
  const own = isMethodExpression ? new Signature(type.params.slice(1), type.results, type.variadic) : type
  info.instances.set(name.sel, { typeArguments, type: own })
}
