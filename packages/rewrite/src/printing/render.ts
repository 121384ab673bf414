// Turns nodes into unformatted Go. A node of a file gives its source, a node of a template gives its text there, and
// any other is spelled from its fields.

import { isNode, type Node, type Span } from '@gotc/syntax'
import { isExported } from '@gotc/types'
import { RewriteError } from '../error'
import { create } from '../nodes/create'
import { type Filling, LINE_BREAK, originOf, type Piece, type Reference } from '../nodes/origin'
import { isUnsafeInHeader, needsParentheses } from '../nodes/parentheses'
import { mayImport } from '../nodes/paths'
import { childrenIn, isSignature, type Slot, separatorIn } from '../nodes/slots'
import { extentOf, interiorOf, type Place, type SourceText } from '../source/source-text'
import { spell } from './spelling'

/** Where the text is going. */
export interface Destination {
  /** The import path of its package, if that is known. */
  readonly home: string | undefined
  /** The files whose nodes keep their text. */
  readonly sources: readonly SourceText[]
  /** The part of the first source that the text replaces. Statements that move out of it take their comments along. */
  readonly replaces?: Span
  nameOf(reference: Reference): string
}

/** A loop over a stack of pieces, as a chain of operands may be of any length. */
export function render(pieces: readonly Piece[], destination: Destination): string {
  const output: string[] = []
  const pending = pieces.toReversed()
  let isAtLineStart = true
  let wantsLineBreak = false
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (piece === LINE_BREAK) {
      wantsLineBreak = !isAtLineStart
    } else if (typeof piece !== 'string') {
      const inner = expand(piece, destination)
      for (let index = inner.length - 1; index >= 0; index--) pending.push(inner[index])
    } else if (/[^ \t]/.test(piece)) {
      // The space keeps the tokens of two pieces apart.
      if (!isAtLineStart && !/^[ \t]*\r?\n/.test(piece)) output.push(wantsLineBreak ? '\n' : ' ')
      output.push(piece)
      wantsLineBreak = false
      isAtLineStart = piece.lastIndexOf('\n') >= piece.trimEnd().length
    }
  }
  return output.join('')
}

function expand({ nodes, slot, fillsBrackets = false }: Filling, destination: Destination): Piece[] {
  const pieces: Piece[][] = []
  for (let index = 0; index < nodes.length; ) {
    if (index > 0 && nodes[index - 1].kind !== 'CommentGroup') pieces.push([separatorIn(slot)])
    const run = runAt(nodes, index, slot, destination)
    const isAll = run?.length === nodes.length
    pieces.push(
      run ? copy(run, slot, isAll && fillsBrackets, isAll, destination) : piecesOf(nodes[index], slot, destination),
    )
    index += run?.length ?? 1
  }
  return pieces.flat()
}

export function piecesOf(node: Node, slot: Slot | undefined, destination: Destination): Piece[] {
  if (slot && isNode(node, 'Expr') && needsParentheses(node, slot)) return spell(create('ParenExpr', { x: node }), slot)
  if (slot && mustBeSpelled(node, slot)) return spell(node, slot)
  const origin = originOf(node)
  switch (origin?.kind) {
    case 'template':
      return [...origin.pieces]
    case 'reference':
      return referTo(origin.reference, slot, destination)
    case 'private':
      if (destination.home !== undefined && destination.home !== origin.path)
        throw new RewriteError('Unnameable', `a type has an unexported field or method of ${origin.path}`)
  }
  // The check for composite literals has covered all that is below.
  return spell(node, slot?.inHeader ? { ...slot, inHeader: false } : slot)
}

/** Whether the text that a node has elsewhere would be wrong in this slot. */
function mustBeSpelled(node: Node, slot: Slot): boolean {
  return (node.kind === 'FuncType' && isSignature(slot)) || (slot.inHeader && isUnsafeInHeader(node))
}

function referTo(reference: Reference, slot: Slot | undefined, destination: Destination): Piece[] {
  const { path, name, fallback } = reference
  const { home } = destination
  if (home === undefined || path === '' || path === home || (isExported(name) && mayImport(home, path)))
    return [destination.nameOf(reference)]
  if (fallback !== undefined) return piecesOf(fallback(), slot, destination)
  throw new RewriteError('Unnameable', `${path}.${name} is out of reach of ${home}`)
}

/** Nodes that follow one another in a file. They are copied as one text, with all that is between them. */
interface Run {
  readonly source: SourceText
  readonly start: Place
  readonly length: number
}

function runAt(nodes: readonly Node[], first: number, slot: Slot, { sources }: Destination): Run | undefined {
  const canCopy = (node: Node): boolean => !needsParentheses(node, slot) && !mustBeSpelled(node, slot)
  for (const source of sources) {
    const start = source.placeOf(nodes[first])
    if (start === undefined) continue
    // The brackets of a list of fields, and the keyword of a signature, depend on where it stands.
    if (
      nodes[first].kind === 'FieldList'
        ? start.slot.id !== slot.id
        : nodes[first].kind === 'FuncType' && isSignature(start.slot)
    )
      return undefined
    const siblings = childrenIn(start.slot.parent, start.slot.field.name)
    const most = Math.min(
      separatorIn(start.slot) === separatorIn(slot) ? nodes.length - first : 1,
      siblings.length - start.index,
    )
    let length = 0
    while (length < most && nodes[first + length] === siblings[start.index + length] && canCopy(nodes[first + length]))
      length++
    return length > 0 ? { source, start, length } : undefined
  }
  return undefined
}

function copy(
  { source, start, length }: Run,
  slot: Slot,
  fillsBrackets: boolean,
  isAll: boolean,
  destination: Destination,
): Piece[] {
  const { parent, field } = start.slot
  const siblings = childrenIn(parent, field.name)
  const [first, last] = [siblings[start.index], siblings[start.index + length - 1]]
  const isInline = separatorIn(slot) === ', '
  const isWholeList =
    isAll &&
    length === siblings.length &&
    field.type === 'list' &&
    slot.field.type === 'list' &&
    separatorIn(start.slot) === separatorIn(slot)
  const replaces = source === destination.sources[0] ? destination.replaces : undefined
  // The comments of a list that is being edited stay where they are.
  const isEdited = replaces !== undefined && first.pos <= replaces.pos && replaces.end <= last.end
  const interior = isWholeList && !isEdited && (fillsBrackets || !isInline) ? interiorOf(parent) : undefined
  if (isInline) return [source.text.slice(interior?.pos ?? first.pos, interior?.end ?? last.end)]

  let [pos, end] = [extentOf(first).pos, extentOf(last).end]
  if (replaces !== undefined) {
    const isLost = (comments: Span): boolean => replaces.pos <= comments.pos && comments.end <= replaces.end
    pos = Math.min(pos, source.comments.get(first, 'leading').find(isLost)?.pos ?? pos)
    end = Math.max(end, source.comments.get(last, 'trailing').findLast(isLost)?.end ?? end)
  }
  const text = source.text.slice(interior?.pos ?? pos, interior?.end ?? end).trim()
  const hasComments = interior === undefined ? pos < first.pos || end > last.end : text.length > last.end - first.pos
  return hasComments ? [LINE_BREAK, text, LINE_BREAK] : [text]
}
