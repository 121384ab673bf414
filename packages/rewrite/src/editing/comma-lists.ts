// Edits to arguments, elements, operands, names and parameters.

import { NO_POS, type Node, type Span } from '@gotc/syntax'
import { RewriteError } from '../error'
import { childrenIn, type Slot } from '../nodes/slots'
import { interiorOf, type SourceText } from '../source/source-text'
import type { Insertion, SlotChanges } from './changes'
import { removals } from './removal'
import { insertion, type RankedEdit } from './text-edits'
import type { Writer } from './writer'

export function commaListEdits(slot: Slot, { replacements, insertions }: SlotChanges, writer: Writer): RankedEdit[] {
  const children = childrenIn(slot.parent, slot.field.name)
  const deleted = new Set<number>()
  const edits: RankedEdit[] = []
  for (const replacement of replacements) {
    if (replacement.nodes.length > 0) edits.push(writer.replace(children, replacement, slot))
    else for (let index = replacement.index; index <= replacement.last; index++) deleted.add(index)
  }
  for (const it of insertions)
    edits.push(children.length === 0 ? fill(slot, it.nodes, writer) : insert(slot, children, it, writer))
  if (slot.parent.kind === 'FieldList' && slot.parent.opening === NO_POS) {
    const [first, ...others] = [...replacements, ...insertions].flatMap(({ nodes }) => nodes)
    if (insertions.length + others.length > 0 || (first.kind === 'Field' && first.names.length > 0))
      edits.push(
        insertion(slot.parent.pos, '(', 'before', slot.depth - 1),
        insertion(slot.parent.end, ')', 'after', slot.depth - 1),
      )
  }
  return deleted.size === 0
    ? edits
    : [...edits, ...removals(writer.source, deletedSpans(slot, children, deleted, writer.source))]
}

/** The offset of the comma after an item, if it has one. */
function commaAfter(slot: Slot, children: readonly Node[], index: number, source: SourceText): number | undefined {
  const next = source.nextToken(endOf(slot, children, index))
  const { parent } = slot
  const isInside = index < children.length - 1 || parent.kind === 'CallExpr' || interiorOf(parent) !== undefined
  return isInside && source.text[next] === ',' ? next : undefined
}

/** The last argument ends after its `...`. */
function endOf({ parent }: Slot, children: readonly Node[], index: number): number {
  const isSpread = parent.kind === 'CallExpr' && parent.ellipsis !== NO_POS && index === children.length - 1
  return isSpread ? parent.ellipsis + '...'.length : children[index].end
}

/** An item takes its comma along. If the last has none, the last that stays gives up its own. Comments stay. */
function deletedSpans(slot: Slot, children: readonly Node[], deleted: ReadonlySet<number>, source: SourceText): Span[] {
  const { parent } = slot
  const last = children.length - 1
  if (parent.kind === 'ValueSpec' && slot.field.name === 'values' && deleted.size === children.length)
    return [{ pos: (parent.type ?? parent.names[parent.names.length - 1]).end, end: parent.end }]
  const spans: Span[] = []
  const lastKept = children.findLastIndex((_, index) => !deleted.has(index))
  if (lastKept >= 0 && lastKept < last && commaAfter(slot, children, last, source) === undefined) {
    const comma = commaAfter(slot, children, lastKept, source) ?? children[lastKept].end
    const gap = source.text.slice(comma, children[last].pos)
    if (!/\/[/*]/.test(gap)) return [...spansOf(0, lastKept), { pos: comma, end: endOf(slot, children, last) }]
    // Before a closing bracket on a later line, the comma is needed.
    if (!gap.includes('\n') || (parent.kind !== 'CallExpr' && interiorOf(parent) === undefined))
      spans.push({ pos: comma, end: comma + 1 })
  }
  return [...spansOf(0, lastKept), ...spans, ...spansOf(lastKept + 1, children.length)]

  function spansOf(from: number, to: number): Span[] {
    return children.slice(from, Math.max(from, to)).flatMap(({ pos }, offset) => {
      if (!deleted.has(from + offset)) return []
      const end = endOf(slot, children, from + offset)
      const comma = commaAfter(slot, children, from + offset, source)
      if (comma === undefined && lastKept >= 0 && !source.startsLine(pos))
        return { pos: source.skipSpacesBack(pos), end }
      if (comma === undefined) return { pos, end: slot.id === 'Field.names' ? source.skipSpaces(end) : end }
      return [
        { pos, end: source.skipSpaces(end) },
        { pos: comma, end: source.skipSpaces(comma + 1) },
      ]
    })
  }
}

/** In a list with an item a line, the new ones get lines of their own. */
function insert(slot: Slot, children: readonly Node[], { index, side, nodes }: Insertion, writer: Writer): RankedEdit {
  const { source } = writer
  const { pos, end } = children[index]
  if (side === 'after' && endOf(slot, children, index) !== end)
    throw new RewriteError('InvalidTarget', 'no argument can follow one that is spread')
  const indent = source.indentAt(pos)
  const comma = commaAfter(slot, children, index, source)
  const lineEnd = comma === undefined ? undefined : source.endOfLineAfter(comma)
  if (
    lineEnd !== undefined &&
    source.startsLine(pos) &&
    commaAfter(slot, children, children.length - 1, source) !== undefined
  ) {
    const lines = nodes.map((node) => `${indent}${writer.write([node], slot, indent)},`).join(source.newline)
    return side === 'after'
      ? insertion(lineEnd, source.newline + lines, side, slot.depth)
      : insertion(source.startOfCommentsAbove(pos), lines + source.newline, side, slot.depth)
  }
  const text = writer.write(nodes, slot, indent)
  return side === 'after'
    ? insertion(end, `, ${text}`, side, slot.depth)
    : insertion(pos, `${text}, `, side, slot.depth)
}

function fill(slot: Slot, nodes: readonly Node[], writer: Writer): RankedEdit {
  const { parent, depth } = slot
  const text = writer.write(nodes, slot, writer.source.indentAt(parent.pos))
  if (parent.kind === 'ReturnStmt') return insertion(parent.end, ` ${text}`, 'after', depth)
  if (parent.kind === 'ValueSpec') return insertion(parent.end, ` = ${text}`, 'after', depth)
  if (parent.kind === 'Field') return insertion(parent.pos, `${text} `, 'before', depth)
  const interior = interiorOf(parent)
  if (interior === undefined) throw new RewriteError('InvalidTarget', `nothing can be added to an empty ${slot.id}`)
  const needsComma =
    slot.outer?.id === 'TypeSpec.typeParams' || writer.source.text.slice(interior.pos, interior.end).includes('\n')
  return insertion(interior.pos, needsComma ? `${text},` : text, 'before', depth)
}
