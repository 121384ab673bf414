import { type Expr, type FieldList, type IndexExpr, type IndexListExpr, unparen } from '@gotc/syntax'

/** `x[a]` or `x[a, b]`: an index, or an instantiation. */
export type Indexed = IndexExpr | IndexListExpr

export function isIndexed(expression: Expr): expression is Indexed {
  return expression.kind === 'IndexExpr' || expression.kind === 'IndexListExpr'
}

export function indicesOf(expression: Indexed): readonly Expr[] {
  return expression.kind === 'IndexExpr' ? [expression.index] : expression.indices
}

export function isBlank(expression: Expr): boolean {
  const inner = unparen(expression)
  return inner.kind === 'Ident' && inner.name === '_'
}

/** Whether there is a list and it has an entry. */
export function hasFields(fields: FieldList | null): fields is FieldList {
  return fields !== null && fields.list.length > 0
}

/** What is left of `(f[a])[b]` without its indices and parentheses. */
export function unindexed(expression: Expr): Expr {
  let inner = expression
  while (isIndexed(inner) || inner.kind === 'ParenExpr') inner = inner.x
  return inner
}
