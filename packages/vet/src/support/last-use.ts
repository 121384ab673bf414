import { type Pass, unparen } from '@gotc/analysis'
import type { Cursor } from '@gotc/inspector'
import { type Ident, type Node, Token } from '@gotc/syntax'

/** The names within some nodes. */
export function namesIn({ inspector }: Pass, nodes: readonly Node[]): Ident[] {
  return nodes.flatMap((node) => [...(inspector.cursorOf(node)?.preorder('Ident') ?? [])])
}

/** Whether some local variable is read by no name but these, so that without them it would not compile. */
export function holdLastUse({ info, inspector }: Pass, names: readonly Ident[]): boolean {
  return names.some((name) => {
    const variable = info.uses.get(name)
    if (variable?.kind !== 'Var' || variable.varKind !== 'local') return false
    for (const cursor of inspector.cursorOf(name)?.closest('FuncDecl', 'File')?.cursors('Ident') ?? []) {
      if (info.uses.get(cursor.node) === variable && !names.includes(cursor.node) && !isAssigned(cursor)) return false
    }
    return true
  })
}

function isAssigned(cursor: Cursor<Ident>): boolean {
  const statement = cursor.closest('AssignStmt')?.node
  if (statement?.tok !== Token.Assign && statement?.tok !== Token.Define) return false
  return statement.lhs.some((target) => unparen(target) === cursor.node)
}
