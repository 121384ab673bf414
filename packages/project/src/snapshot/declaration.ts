import type { Place } from '@gotc/checker'
import { type Cursor, Inspector } from '@gotc/inspector'
import { type CommentGroup, commentText, type File, type Node, type Span } from '@gotc/syntax'

/** Where an object is declared. Line directives do not apply, and offsets refer to the snapshot's text of `file`. */
export interface Declaration extends Place {
  /** Its name, or the path of an import that has none. */
  readonly name: Span
  /** The function, spec, field or statement that declares it. */
  readonly extent: Span
  /** Its doc comment, else the comment beside it, else that of its group; without markers and directives. */
  readonly doc: string
}

const DECLARING: ReadonlySet<Node['kind']> = new Set([
  'FuncDecl',
  'ImportSpec',
  'TypeSpec',
  'ValueSpec',
  'Field',
  'AssignStmt',
  'RangeStmt',
  'LabeledStmt',
])

export function declarationIn(file: File, { pos }: Pick<Span, 'pos'>): Declaration | undefined {
  const name = new Inspector([file]).findByPosition(file, pos, pos + 1)
  const declaring = name && [...name.enclosing()].find(({ node }) => DECLARING.has(node.kind))
  if (!name || !declaring) return undefined
  return {
    ...file.position(pos, { adjusted: false }),
    name: spanOf(name.node),
    extent: spanOf(declaring.node),
    doc: commentText(commentsOf(declaring)),
  }
}

function commentsOf({ node, parent }: Cursor): CommentGroup | null {
  const group = parent?.node.kind === 'GenDecl' ? parent.node : undefined
  const above = ('doc' in node ? node.doc : null) ?? (group?.specs.length === 1 ? group.doc : null)
  return above ?? ('comment' in node ? node.comment : null) ?? group?.doc ?? null
}

function spanOf({ pos, end }: Span): Span {
  return { pos, end }
}
