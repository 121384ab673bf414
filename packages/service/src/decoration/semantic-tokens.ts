import { inspect } from '@gotc/inspector'
import type { Draft, QuestionOptions, Snapshot } from '@gotc/project'
import type { Ident, Node, Span } from '@gotc/syntax'
import { draftOf } from '../focus/draft'
import { type NameKind, nameKindOf } from '../focus/name-kind'
import type { Location } from '../places'

/** A name, with what it denotes. All other tokens a grammar can tell. */
export interface SemanticToken extends Span {
  readonly kind: NameKind
  readonly isDeclaration: boolean
  readonly isPredeclared: boolean
}

/** The names in a file or a stretch of one, in order. One that denotes nothing is left out. */
export async function semanticTokens(
  snapshot: Snapshot,
  within: string | Location,
  options?: QuestionOptions,
): Promise<SemanticToken[]> {
  const { file, pos, end } = typeof within === 'string' ? { file: within, pos: 0, end: Infinity } : within
  const draft = await draftOf(snapshot, file, { pos, end }, options)
  if (draft === undefined) return []
  const tokens: SemanticToken[] = []
  const add = (name: Ident, kind: NameKind, isDeclaration: boolean, isPredeclared = false): void => {
    const isWritten = name.name !== '_' && name.name !== '.' && name.end > name.pos
    if (isWritten && name.end > pos && name.pos < end)
      tokens.push({ pos: name.pos, end: name.end, kind, isDeclaration, isPredeclared })
  }
  inspect(draft.file, (node, parent) => {
    if (node.kind !== 'File' && (node.end < pos || node.pos > end)) return false
    const guard = node.kind === 'TypeSwitchStmt' && node.assign.kind === 'AssignStmt' ? node.assign.lhs[0] : undefined
    // Each clause has a variable of its own, so this name declares none.
    if (guard?.kind === 'Ident' && !draft.info.defs.has(guard)) add(guard, 'variable', true)
    if (node.kind !== 'Ident') return true
    const object = draft.info.uses.get(node) ?? draft.info.defs.get(node)
    if (parent?.kind === 'File' || parent?.kind === 'ImportSpec') add(node, 'package', true)
    else if (object) add(node, nameKindOf(object), isDeclaration(draft, node, parent), object.package === null)
    return true
  })
  return tokens.sort((a, b) => a.pos - b.pos)
}

/** An embedded field counts as a use of its type. */
function isDeclaration({ info }: Draft, name: Ident, parent: Node | undefined): boolean {
  return (
    info.defs.has(name) && (!info.uses.has(name) || parent?.kind === 'IndexExpr' || parent?.kind === 'IndexListExpr')
  )
}
