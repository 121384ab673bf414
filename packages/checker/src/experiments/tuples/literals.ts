/** `(a, b)`. Its untyped components stay open until the tuple meets a target, or its statement ends. */
import { type Expr, type TupleLit, unparen } from '@gotc/syntax'
import { defaultType, TupleType, type Type } from '@gotc/types'
import { isUntyped } from '@gotc/types/internal'
import { coreType } from '@gotc/typesets'
import { checkValueOrType, requireValues } from '../../expressions/expression'
import { checkAssignable } from '../../expressions/values/assignability'
import { recordThroughParentheses } from '../../record'
import type { Checker } from '../../state/checker'
import { Mode, Operand } from '../../state/operand'
import { rejectConstraint } from '../../type-expressions/type-expression'
import { expandList } from './expansion'

const CONTEXT = 'tuple literal'

/** A list of types is a tuple type, as in `f[(int, error)]`. */
export function checkTupleLiteral(checker: Checker, syntax: TupleLit): Operand {
  const components = expandList(checker, syntax.elts)?.map((element) => checkValueOrType(checker, element))
  if (components === undefined || components.some(({ isInvalid }) => isInvalid)) return Operand.invalid(syntax)
  if (components.length > 0 && components.every(({ mode }) => mode === Mode.Type)) {
    for (const { expression, type } of components) rejectConstraint(checker, expression, type)
    return new Operand(Mode.Type, syntax, tupleOf(components))
  }
  if (components.map((component) => requireValues(checker, component)).some(({ isInvalid }) => isInvalid))
    return Operand.invalid(syntax)

  const literal = new Operand(Mode.Value, syntax, tupleOf(components))
  checker.experiments.tuples?.openLiterals.set(syntax, components)
  checker.later(() => fitTupleLiteral(checker, new Operand(Mode.Value, syntax, literal.type), null))
  return literal
}

function tupleOf(components: readonly Operand[]): TupleType {
  return TupleType.of(components.map(({ type }) => defaultType(type)))
}

/** The operands of a comparison: a literal is fitted to the other one. Returns false after an error. */
export function matchTupleLiterals(checker: Checker, x: Operand, y: Operand): boolean {
  fitTupleLiteral(checker, x, isOpenLiteral(checker, y.expression) ? null : y.type)
  fitTupleLiteral(checker, y, x.type)
  return !x.isInvalid && !y.isInvalid
}

/** The elements of `syntax`, if it is a tuple literal that has not met its target yet. */
export function openComponents(checker: Checker, syntax: Expr): readonly Operand[] | undefined {
  return checker.experiments.tuples?.openLiterals.get(unparen(syntax))
}

function isOpenLiteral(checker: Checker, syntax: Expr): boolean {
  return openComponents(checker, syntax) !== undefined
}

/** If the operand is an open tuple literal, gives its untyped components the types of the target's, or else their defaults. */
export function fitTupleLiteral(checker: Checker, operand: Operand, target: Type | null): void {
  const syntax = unparen(operand.expression)
  const components = checker.experiments.tuples?.openLiterals.get(syntax)
  if (components === undefined) return
  checker.experiments.tuples?.openLiterals.delete(syntax)

  const core = target === null ? undefined : coreType(target)
  const wanted = core?.kind === 'TupleType' && core.fields.length === components.length ? core.fields : undefined
  const types = components.map((component, index) => {
    // A target that was inferred from this very literal has no type to give to its nil.
    const type = wanted === undefined || isUntyped(wanted[index].type) ? null : wanted[index].type
    if (!isUntyped(component.type) && !isOpenLiteral(checker, component.expression)) return component.type
    if (!checkAssignable(checker, component, type, CONTEXT)) operand.invalidate()
    return type ?? component.type
  })
  operand.type = TupleType.of(types)
  recordThroughParentheses(checker, operand.expression, operand.mode, operand.type)
}
