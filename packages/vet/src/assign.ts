import { type Analyzer, type Pass, type TextEdit, unparen } from '@gotc/analysis'
import type { Cursor } from '@gotc/inspector'
import { type AssignStmt, type Expr, expressionString, Token } from '@gotc/syntax'
import { deleteStatements } from './support/edits'
import { isPure, spellingOf } from './support/expressions'

/** Finds `x = x`. */
export const assign: Analyzer<void> = {
  name: 'assign',
  doc: 'Finds assignments of a variable to itself.',
  run(pass): void {
    for (const cursor of pass.inspector.cursors('AssignStmt')) {
      const { tok, lhs, rhs } = cursor.node
      if (tok !== Token.Assign || lhs.length !== rhs.length) continue
      const useless = lhs.map((target, index) => isSelfAssignment(pass, target, rhs[index]))
      if (!useless.includes(true)) continue
      const names = lhs.filter((_, index) => useless[index]).map(expressionString)
      pass.report(cursor.node, `self-assignment of ${names.join(', ')}`, {
        fixes: [{ message: 'Remove self-assignment', edits: removal(pass, cursor, useless) }],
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

function removal(pass: Pass, { node, parent }: Cursor<AssignStmt>, useless: readonly boolean[]): TextEdit[] {
  if (useless.includes(false)) return [node.lhs, node.rhs].flatMap((list) => removalFromList(list, useless))
  const isInList = ['BlockStmt', 'CaseClause', 'CommClause'].includes(parent?.node.kind ?? '')
  return [isInList ? deleteStatements(pass.fileOf(node), node) : { pos: node.pos, end: node.end, text: '' }]
}

/** An operand takes the comma before it along or, if none is kept before it, the one after. */
function removalFromList(list: readonly Expr[], useless: readonly boolean[]): TextEdit[] {
  const firstKept = useless.indexOf(false)
  return list.flatMap(({ pos, end }, index) => {
    if (!useless[index]) return []
    return index < firstKept ? { pos, end: list[index + 1].pos, text: '' } : { pos: list[index - 1].end, end, text: '' }
  })
}
