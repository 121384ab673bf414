import { type Expr, type FieldList, type Ident, Token, unparen } from '@gotc/syntax'
import { basicTypes, isTypeParam, type Type, TypeName, TypeParam } from '@gotc/types'
import { declare } from '../declarations/scopes'
import { report } from '../diagnostics/report'
import { checkTupleConstraint, isTupleExpr } from '../experiments/tuples/types'
import type { Checker } from '../state/checker'
import { checkImplicitInterface } from './interface'
import { checkType } from './type-expression'

/** Declares a type parameter list in the current scope. `owner` has the list before the constraints, which may mention it, are checked. */
export function declareTypeParams(
  checker: Checker,
  owner: { typeParams: readonly TypeParam[] },
  fields: FieldList,
): void {
  const typeParams = fields.list
    .flatMap(({ names }) => names)
    .map((name, index) => declareTypeParam(checker, name, index, fields.pos))
  owner.typeParams = typeParams

  const { environment } = checker
  const { inTypeParamList } = environment
  environment.inTypeParamList = true
  let index = 0
  for (const { names, type } of fields.list) {
    const constraint = checkConstraint(checker, type)
    for (const _ of names) typeParams[index++].constraint = constraint
  }
  environment.inTypeParamList = inTypeParamList
}

export function declareTypeParam(checker: Checker, name: Ident, index: number, scopePos: number): TypeParam {
  const { scope, file } = checker.environment
  const typeParam = new TypeParam(
    new TypeName(name.name, null, checker.pkg, file.source, name.pos),
    basicTypes.invalid,
    index,
  )
  declare(checker, scope, name, typeParam.object, scopePos)
  return typeParam
}

/** A type, or the terms that an interface around them may be left out for. */
export function checkConstraintType(checker: Checker, syntax: Expr): Type {
  const bare = unparen(syntax)
  if (isTupleExpr(bare)) return checkTupleConstraint(checker, bare, syntax)
  const isTerms =
    (syntax.kind === 'UnaryExpr' && syntax.op === Token.Tilde) ||
    (syntax.kind === 'BinaryExpr' && syntax.op === Token.Or)
  return isTerms ? checkImplicitInterface(checker, syntax) : checkType(checker, syntax)
}

function checkConstraint(checker: Checker, syntax: Expr): Type {
  const constraint = checkConstraintType(checker, syntax)
  if (!isTypeParam(constraint)) return constraint
  report(checker, syntax, 'MisplacedTypeParam', 'cannot use a type parameter as constraint')
  return basicTypes.invalid
}
