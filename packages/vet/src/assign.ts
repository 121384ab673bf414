import { type Analyzer, isPure, type Pass, type SuggestedFix, textOf, unparen } from '@gotc/analysis'
import { Rewriter } from '@gotc/rewrite'
import { type AssignStmt, type Expr, Token } from '@gotc/syntax'
import { spellingOf } from './support/expressions'
import { holdLastUse, namesIn } from './support/last-use'

/** Finds `x = x`. */
export const assign: Analyzer<void> = {
  name: 'assign',
  doc: 'Finds assignments of a variable to itself.',
  run(pass): void {
    for (const statement of pass.inspector.preorder('AssignStmt')) {
      const { tok, lhs, rhs } = statement
      if (tok !== Token.Assign || lhs.length !== rhs.length) continue
      const useless = lhs.map((target, index) => isSelfAssignment(pass, target, rhs[index]))
      if (!useless.includes(true)) continue
      const names = lhs.filter((_, index) => useless[index]).map((target) => textOf(pass, target))
      pass.report(statement, `self-assignment of ${names.join(', ')}`, { fixes: removal(pass, statement, useless) })
    }
  },
}

function isSelfAssignment(pass: Pass, target: Expr, value: Expr): boolean {
  if (target.kind !== value.kind || spellingOf(target) !== spellingOf(value)) return false
  // Assigning a map's element to itself adds the key.
  const inner = unparen(target)
  if (inner.kind === 'IndexExpr' && pass.info.typeOf(inner.x)?.underlying.kind === 'Map') return false
  return isPure(pass, target)
}

function removal(pass: Pass, statement: AssignStmt, useless: readonly boolean[]): SuggestedFix[] {
  const operands = [statement.lhs, statement.rhs].flatMap((side) => side.filter((_, index) => useless[index]))
  const names = namesIn(pass, operands)
  if (holdLastUse(pass, names)) return []
  const rewriter = new Rewriter(pass.fileOf(statement), pass)
  for (const node of useless.includes(false) ? operands : [statement]) rewriter.delete(node)
  if (names.some((name) => pass.info.uses.get(name)?.package !== pass.package)) rewriter.removeUnusedImports()
  return [{ message: 'Remove self-assignment', edits: rewriter.edits() }]
}
