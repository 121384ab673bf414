/** Tuple types and tuple constraints, from their syntax. */
import type { Expr, Ident, TupleLit, TupleType as TupleSyntax } from '@gotc/syntax'
import {
  basicTypes,
  type ComponentConstraint,
  isTypeParam,
  TupleConstraint,
  TupleType,
  type Type,
  Var,
} from '@gotc/types'
import { newVariable } from '../../declarations/scopes'
import { otherDeclaration, report } from '../../diagnostics/report'
import { recordDefinition, recordThroughParentheses } from '../../record'
import type { Checker } from '../../state/checker'
import { Mode } from '../../state/operand'
import { checkValueType } from '../../type-expressions/type-expression'
import { checkConstraintType } from '../../type-expressions/type-parameters'

/** Where an expression could stand, the parser cannot tell `(int, error)` from a pair of values. */
export type TupleExpr = TupleSyntax | TupleLit

export function isTupleExpr(syntax: Expr): syntax is TupleExpr {
  return syntax.kind === 'TupleType' || syntax.kind === 'TupleLit'
}

function groupsOf(syntax: TupleExpr): readonly { readonly names: readonly Ident[]; readonly type: Expr }[] {
  return syntax.kind === 'TupleType' ? syntax.fields.list : syntax.elts.map((type) => ({ names: [], type }))
}

export function checkTupleType(checker: Checker, syntax: TupleExpr): Type {
  const fields: Var[] = []
  for (const { names, type: typeSyntax } of groupsOf(syntax)) {
    if (typeSyntax.kind === 'Ellipsis') {
      report(checker, typeSyntax, 'InvalidTuple', 'can only use ... in a tuple constraint, not in a tuple type')
      return basicTypes.invalid
    }
    const type = checkValueType(checker, typeSyntax)
    if (names.length === 0)
      fields.push(new Var('', type, 'field', checker.pkg, checker.environment.file.source, typeSyntax.pos))
    for (const name of names) {
      const other = name.name === '_' ? undefined : fields.find((field) => field.name === name.name)
      if (other !== undefined)
        report(checker, name, 'DuplicateDecl', `${name.name} redeclared`, otherDeclaration(other))
      const field = newVariable(checker, name, type, 'field')
      recordDefinition(checker, name, field)
      fields.push(field)
    }
  }
  return new TupleType(fields)
}

/** @param whole The constraint with any parentheses around it. */
export function checkTupleConstraint(checker: Checker, syntax: TupleExpr, whole: Expr): Type {
  const groups = groupsOf(syntax)
  const components: ComponentConstraint[] = []
  let rest: ComponentConstraint | null = null
  let isWellFormed = true
  for (const [index, { names, type: written }] of groups.entries()) {
    const isRest = written.kind === 'Ellipsis'
    const type = checkConstraintType(checker, isRest ? (written.elt ?? written) : written)
    const component = { type, binds: isTypeParam(type) }
    // Names are no part of a tuple's identity, so here they only count the components.
    if (!isRest) components.push(...Array.from({ length: Math.max(names.length, 1) }, () => component))
    else if (index === groups.length - 1 && names.length <= 1) rest = component
    else {
      report(checker, written, 'InvalidTuple', 'can only use ... with the final component of a tuple constraint')
      isWellFormed = false
    }
  }
  const constraint = isWellFormed ? new TupleConstraint(components, rest) : basicTypes.invalid
  recordThroughParentheses(checker, whole, Mode.Type, constraint)
  return constraint
}
