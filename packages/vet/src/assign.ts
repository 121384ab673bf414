import { type Analyzer, isPure, type Pass, type TextEdit, textOf, unparen } from '@gotc/analysis'
import { Rewriter } from '@gotc/rewrite'
import { type AssignStmt, type Expr, Token } from '@gotc/syntax'
import { spellingOf } from './support/expressions'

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
      pass.report(statement, `self-assignment of ${names.join(', ')}`, {
        fixes: [{ message: 'Remove self-assignment', edits: removal(pass, statement, useless) }],
      })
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

function removal(pass: Pass, statement: AssignStmt, useless: readonly boolean[]): TextEdit[] {
  const rewriter = new Rewriter(pass.fileOf(statement))
  if (!useless.includes(false)) return rewriter.delete(statement).edits()
  for (const [index, target] of statement.lhs.entries()) {
    if (useless[index]) rewriter.delete(target).delete(statement.rhs[index])
  }
  return rewriter.edits()
}
