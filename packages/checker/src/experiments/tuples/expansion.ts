/**
 * `t...` in a list of values. The tuple is evaluated first, and replaced in the list by one stand-in expression for each
 * component, so that the rules for assignments, calls and literals see an ordinary list.
 */
import { type CallExpr, type ExpandExpr, type Expr, NO_POS, type RangeStmt, type TupleLit } from '@gotc/syntax'
import { basicTypes, isValid, type Type } from '@gotc/types'
import { tupleConstraintOf } from '@gotc/types/internal'
import { coreType } from '@gotc/typesets'
import { counted, message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import { checkExpression, checkValue } from '../../expressions/expression'
import { useExpressions } from '../../expressions/use'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { fitTupleLiteral } from './literals'

export function hasExpansion(list: readonly Expr[]): boolean {
  return list.some(({ kind }) => kind === 'ExpandExpr')
}

/** Several values as one expression, for a declaration whose names cannot be paired with them before they are checked. */
export function asOneExpression(values: readonly Expr[]): TupleLit {
  return {
    kind: 'TupleLit',
    pos: values[0].pos,
    end: values[values.length - 1].end,
    lparen: NO_POS,
    elts: [...values],
    rparen: NO_POS,
  }
}

/** The inverse of `asOneExpression`. Any other expression is a list of one. */
export function asList(syntax: Expr): readonly Expr[] {
  return syntax.kind === 'TupleLit' && syntax.lparen === NO_POS ? syntax.elts : [syntax]
}

/** `null` after an error, which leaves the length of the list unknown. */
export function expandList(checker: Checker, list: readonly Expr[]): readonly Expr[] | null {
  if (checker.experiments.tuples === null || !hasExpansion(list)) return list
  const parts = list.map((syntax) =>
    syntax.kind === 'ExpandExpr' ? standIns(checker, syntax, checkValue(checker, syntax.x)) : [syntax],
  )
  if (!parts.includes(null)) return parts.flatMap((part) => part ?? [])
  useExpressions(
    checker,
    list.filter(({ kind }) => kind !== 'ExpandExpr'),
  )
  return null
}

/** The call with its arguments expanded, or `null` after an error. A final `...` on a slice stays what it is in Go. */
export function expandCall(checker: Checker, call: CallExpr): CallExpr | null {
  const expanded = withExpandedArguments(checker, call)
  if (expanded !== null && expanded !== call) checker.experiments.tuples?.writtenCalls.set(expanded, call)
  return expanded
}

function withExpandedArguments(checker: Checker, call: CallExpr): CallExpr | null {
  const args = expandList(checker, call.args)
  const last = call.args.at(-1)
  if (args === null) return null
  const expanded = args === call.args ? call : { ...call, args: [...args] }
  if (call.ellipsis === NO_POS || last === undefined) return expanded

  const operand = checkExpression(checker, last, 'allow')
  if (!operand.isValue || !isTuple(operand.type)) {
    checker.evaluatedLink = operand
    return expanded
  }
  const components = standIns(
    checker,
    { kind: 'ExpandExpr', pos: last.pos, end: call.ellipsis + 3, x: last, ellipsis: call.ellipsis },
    operand,
  )
  return components && { ...call, args: [...args.slice(0, -1), ...components], ellipsis: NO_POS }
}

function isTuple(type: Type): boolean {
  return coreType(type)?.kind === 'TupleType' || tupleConstraintOf(type) !== undefined
}

function standIns(checker: Checker, syntax: ExpandExpr, tuple: Operand): Expr[] | null {
  fitTupleLiteral(checker, tuple, null)
  const types = tuple.isInvalid ? null : componentTypes(checker, tuple, tuple.type)
  return (
    types?.map((type) => {
      const standIn = { ...syntax }
      checker.experiments.tuples?.components.set(standIn, new Operand(Mode.Value, standIn, type))
      return standIn
    }) ?? null
  )
}

function componentTypes(checker: Checker, where: Operand, type: Type): Type[] | null {
  const core = coreType(type)
  if (core?.kind === 'TupleType') return core.fields.map((field) => field.type)
  const why =
    tupleConstraintOf(type) === undefined
      ? message`${type} is not a tuple`
      : message`within generic code, ${type} is one opaque value`
  if (isValid(type.underlying)) report(checker, where, 'InvalidTuple', message`cannot expand ${where}: ${why}`)
  return null
}

/** The component that a stand-in is for. Any other `t...` stands where there is no list of values. */
export function checkExpansion(checker: Checker, syntax: ExpandExpr): Operand {
  const component = checker.experiments.tuples?.components.get(syntax)
  if (component !== undefined) return component.copy()
  useExpressions(checker, [syntax.x])
  report(checker, syntax, 'InvalidTuple', message`cannot use ${syntax} outside a list of values`)
  return Operand.invalid(syntax)
}

/** In `range xs...`, the last iteration value gives way to its components. After an error, all variables are invalid. */
export function expandIterationTypes(
  checker: Checker,
  statement: RangeStmt,
  subject: Operand,
  types: readonly Type[],
  targets: readonly Expr[],
): readonly Type[] {
  const last = types.at(-1)
  if (last === undefined)
    report(checker, statement.x, 'InvalidTuple', message`cannot expand ${subject}: it has no iteration values`)
  const components = last && componentTypes(checker, subject, last)
  if (!components) return targets.map(() => basicTypes.invalid)
  const expanded = [...types.slice(0, -1), ...components]
  if (targets.length > expanded.length) {
    report(
      checker,
      targets[expanded.length],
      'InvalidIterVar',
      message`range over ${statement.x} permits only ${counted(expanded.length, 'iteration variable')}`,
    )
  }
  return expanded
}
