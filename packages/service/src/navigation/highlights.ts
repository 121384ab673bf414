import { inspect } from '@gotc/inspector'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import { type Expr, type Node, type Span, unparen } from '@gotc/syntax'
import { subjectAt, withAllFacts } from '../focus/subject'
import { occurrencesWithin, reachOf } from '../indexes/occurrences'
import { mayBeNamedElsewhere } from '../indexes/reference-index'
import type { Point } from '../places'

/** A stretch of the file that belongs with the one at the caret. Only variables and constants are read or written. */
export interface Highlight extends Span {
  readonly kind: 'text' | 'read' | 'write'
}

/** The names in a file of what is named at a point. On `func` or `return`, that function's `func` and its returns. */
export async function highlights(snapshot: Snapshot, point: Point, options?: QuestionOptions): Promise<Highlight[]> {
  const near = await subjectAt(snapshot, point, options)
  if (!near) return []
  const isFileWide = near.denoted !== undefined && (mayBeNamedElsewhere(near.denoted) || !near.denoted.package)
  const subject = isFileWide ? await withAllFacts(near, options) : near
  const { unit, nodes, denoted: object } = subject
  if (!object) return exitsOf(nodes, point.offset)
  const root = isFileWide ? unit.file : reachOf(subject, object)
  const hasValue = object.kind === 'Var' || object.kind === 'Const'
  const written = writtenNames(root, object.kind === 'Var' && object.varKind === 'field')
  return occurrencesWithin(unit, root, object).map(({ pos, end, isDeclaration }) => ({
    pos,
    end,
    kind: !hasValue ? 'text' : isDeclaration || written.has(pos) ? 'write' : 'read',
  }))
}

/** The offsets of the names that are assigned to. */
function writtenNames(root: Node, withKeys: boolean): Set<number> {
  const written = new Set<number>()
  const note = (target: Expr | null): void => {
    const inner = target && unparen(target)
    if (inner?.kind === 'Ident') written.add(inner.pos)
    else if (inner?.kind === 'SelectorExpr') written.add(inner.sel.pos)
  }
  inspect(root, (node) => {
    if (node.kind === 'AssignStmt') node.lhs.forEach(note)
    else if (node.kind === 'IncDecStmt') note(node.x)
    else if (node.kind === 'RangeStmt') [node.key, node.value].forEach(note)
    else if (node.kind === 'KeyValueExpr' && withKeys && node.key.kind === 'Ident') note(node.key)
  })
  return written
}

function exitsOf(nodes: readonly Node[], offset: number): Highlight[] {
  const func = nodes.find((node) => node.kind === 'FuncDecl' || node.kind === 'FuncLit')
  if (!func?.body) return []
  const keyword: Highlight = { pos: func.type.func, end: func.type.func + 'func'.length, kind: 'text' }
  if (nodes[0].kind !== 'ReturnStmt' && offset > keyword.end) return []
  const exits = [keyword]
  inspect(func.body, (node) => {
    if (node.kind === 'ReturnStmt') exits.push({ pos: node.pos, end: node.end, kind: 'text' })
    return node.kind !== 'FuncLit'
  })
  return exits
}
