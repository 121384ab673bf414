// Edits to statements, clauses, declarations, specs, and the members of structs and interfaces.

import { NO_POS, type Node, type Span } from '@gotc/syntax'
import { childrenIn, type Slot, separatorIn } from '../nodes/slots'
import { extentOf, interiorOf, type SourceText, startOfDeletion } from '../source/source-text'
import type { Insertion, Replacement, SlotChanges } from './changes'
import { removals } from './removal'
import { deletion, insertion, type RankedEdit } from './text-edits'
import { endsInComment, type Writer } from './writer'

export function lineListEdits(slot: Slot, changes: SlotChanges, writer: Writer): RankedEdit[] {
  const { parent } = slot
  const children = childrenIn(parent, slot.field.name)
  const { replacements, insertions } = changes
  if (
    parent.kind === 'GenDecl' &&
    parent.lparen === NO_POS &&
    (insertions.length > 0 || replacements[0].nodes.length > 1)
  )
    return group(slot, children[0], changes, writer)
  const deleted = replacements.filter(({ nodes }) => nodes.length === 0)
  return [
    ...replacements.filter(({ nodes }) => nodes.length > 0).map((it) => writer.replace(children, it, slot)),
    ...insertions.flatMap((it) =>
      children.length === 0 ? fill(slot, it.nodes, writer) : insert(slot, children, it, writer),
    ),
    ...deletions(slot, children, deleted, writer.source),
  ]
}

function deletions(
  slot: Slot,
  children: readonly Node[],
  deleted: readonly Replacement[],
  source: SourceText,
): RankedEdit[] {
  const spans = deleted.map(
    ({ index, last }): Span => ({
      pos: startOfDeletion(children[index]),
      end: source.skipSemicolon(extentOf(children[last]).end),
    }),
  )
  const edits = removals(source, spans)
  const last = edits.at(-1)
  // No empty line is left at the end of a file or a group of specs.
  if (
    last !== undefined &&
    slot.field.of !== 'Stmt' &&
    /^[ \t]*(?:[)}]|$)/.test(source.text.slice(last.end, last.end + 80))
  ) {
    const emptyLine = /\n(\r?\n)$/.exec(source.text.slice(Math.max(0, last.pos - 3), last.pos))?.[1] ?? ''
    edits[edits.length - 1] = deletion(last.pos - emptyLine.length, last.end)
  }
  return edits
}

function insert(
  slot: Slot,
  children: readonly Node[],
  { index, side, nodes, isApart }: Insertion,
  writer: Writer,
): RankedEdit {
  const { source } = writer
  const { pos, end } = extentOf(children[index])
  const indent = children[index].kind === 'LabeledStmt' ? `${source.indentAt(pos)}\t` : source.indentAt(pos)
  const text = writer.write(nodes, slot, indent)
  const isComment = nodes[nodes.length - 1].kind === 'CommentGroup'
  const gap = source.newline.repeat(
    isApart || (separatorIn(slot) === '\n\n' && !(isComment && side === 'before')) ? 2 : 1,
  )
  const inline = endsInComment(text) ? text + source.newline + indent : undefined
  if (side === 'before') {
    if (!source.startsLine(pos)) return insertion(pos, inline ?? `${text}; `, side, slot.depth)
    return insertion(source.startOfCommentsAbove(pos), indent + text + gap, side, slot.depth)
  }
  const lineEnd = source.endOfLineAfter(end)
  if (lineEnd !== undefined) return insertion(lineEnd, gap + indent + text, side, slot.depth)
  const own = children[index].end
  const edit = insertion(own, `; ${inline ?? text}`, side, slot.depth)
  return inline === undefined ? edit : { ...edit, end: source.skipSemicolon(own) }
}

/** The first items of a list go below the comments that it has. */
function fill(slot: Slot, nodes: readonly Node[], writer: Writer): RankedEdit {
  const { source } = writer
  const { parent, depth } = slot
  const outer = source.indentAt(parent.pos)
  const isClause = nodes[0].kind === 'CaseClause' || nodes[0].kind === 'CommClause'
  const indent = parent.kind === 'File' || isClause ? outer : `${outer}\t`
  const text = source.newline + indent + writer.write(nodes, slot, indent)
  const interior = interiorOf(parent)
  if (interior === undefined) {
    const lineEnd = source.endOfLineAfter(parent.end)
    const above = parent.kind === 'File' ? source.newline : ''
    return insertion(
      lineEnd ?? parent.end,
      above + text + (lineEnd === undefined ? source.newline : ''),
      'after',
      depth,
    )
  }
  const pos = interior.pos + source.text.slice(interior.pos, interior.end).trimEnd().length
  return { pos, end: interior.end, text: text + source.newline + outer }
}

/** A declaration with one spec and no parentheses gets them. */
function group(slot: Slot, spec: Node, { replacements, insertions }: SlotChanges, writer: Writer): RankedEdit[] {
  const { source } = writer
  const { newline } = source
  const outer = source.indentAt(slot.parent.pos)
  const indent = `${outer}\t`
  const lines = (nodes: readonly Node[]): string => writer.write(nodes, slot, indent)
  const gap = ({ isApart }: Insertion): string => newline.repeat(isApart ? 2 : 1) + indent
  const before = insertions.filter(({ side }) => side === 'before').map((it) => lines(it.nodes) + gap(it))
  const after = insertions.filter(({ side }) => side === 'after').map((it) => gap(it) + lines(it.nodes))
  const { end } = extentOf(spec)
  return [
    insertion(spec.pos, `(${newline}${indent}${before.join('')}`, 'before', slot.depth),
    ...replacements.map(({ nodes, deletes }) => ({ pos: spec.pos, end: deletes ? end : spec.end, text: lines(nodes) })),
    insertion(end, `${after.join('')}${newline}${outer})`, 'after', slot.depth),
  ]
}
