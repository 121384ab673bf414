import { type Analyzer, type Pass, unparen } from '@gotc/analysis'
import { type Expr, Token, tokenText } from '@gotc/syntax'
import type { GoObject } from '@gotc/types'

/** Finds `f == nil` where `f() == nil` was meant. */
export const nilfunc: Analyzer<void> = {
  name: 'nilfunc',
  doc: 'Finds comparisons of a declared function with nil.',
  run(pass): void {
    for (const comparison of pass.inspector.preorder('BinaryExpr')) {
      const { op, x, y } = comparison
      if (op !== Token.Equal && op !== Token.NotEqual) continue
      const operands = [denotedBy(pass, x), denotedBy(pass, y)]
      const func = operands.find((object) => object?.kind === 'Func')
      if (func && operands.some((object) => object?.kind === 'Nil'))
        pass.report(
          comparison,
          `comparison of function ${func.name} ${tokenText(op)} nil is always ${op !== Token.Equal}`,
        )
    }
  },
}

/** Looks through parentheses and type arguments. */
function denotedBy({ info }: Pass, expression: Expr): GoObject | undefined {
  const inner = unparen(expression)
  return info.objectOf(inner.kind === 'IndexExpr' || inner.kind === 'IndexListExpr' ? unparen(inner.x) : inner)
}
