// Turns changes to a tree into edits to its text.

import type { Node, Span } from '@gotc/syntax'
import { RewriteError } from '../error'
import { mayBeEmpty } from '../nodes/fit'
import { childrenIn, type Slot, separatorIn } from '../nodes/slots'
import type { SourceText } from '../source/source-text'
import { type Changes, normalized, type SlotChanges } from './changes'
import { commaListEdits } from './comma-lists'
import { lineListEdits } from './line-lists'
import { checkParameterNames } from './parameter-names'
import { deletion, insertion, type RankedEdit } from './text-edits'
import type { Writer } from './writer'

/** It uses up `changes`. */
export function editsFor(changes: Changes, writer: Writer): RankedEdit[] {
  deleteEmptied(changes, writer.source)
  checkParameterNames(changes)
  return [...changes.bySlot].flatMap(([slot, given]) => {
    const slotChanges = normalized(given)
    if (slot.field.type !== 'list') return singleEdits(slot, slotChanges, writer)
    return (separatorIn(slot) === ', ' ? commaListEdits : lineListEdits)(slot, slotChanges, writer)
  })
}

/** A declaration goes with its last spec, and a list of results or type parameters with its last field. */
function deleteEmptied(changes: Changes, source: SourceText): void {
  for (const [slot, { replacements, insertions }] of [...changes.bySlot]) {
    const { parent, field, outer, id } = slot
    const deleted = replacements.reduce((sum, { index, last, deletes }) => sum + (deletes ? last - index + 1 : 0), 0)
    if (field.type !== 'list' || insertions.length > 0 || deleted < childrenIn(parent, field.name).length) continue
    if (!mayBeEmpty(slot) || id === 'CaseClause.list') throw new RewriteError('InvalidTarget', `${id} cannot be empty`)
    if (parent.kind !== 'GenDecl' && (parent.kind !== 'FieldList' || outer?.field.type !== 'optional')) continue
    const whole = outer?.parent.kind === 'DeclStmt' ? outer.parent : parent
    const place = source.placeOf(whole)
    changes.forget(slot, parent, whole)
    if (place !== undefined) changes.replace(place, 1, [])
  }
}

/** Without these, the parent would be another construct. */
const FIXED_SLOTS = new Set(['CommClause.comm', 'TypeAssertExpr.type', 'Ellipsis.elt'])

export function mayDelete({ parent, field, id }: Slot): boolean {
  if (parent.kind === 'RangeStmt' && field.name === 'key') return parent.value === null
  return id === 'LabeledStmt.stmt' || (field.type !== 'node' && !FIXED_SLOTS.has(id))
}

/** The optional slots that `append` can fill, each with the node that it follows and the text between. */
export function vacancyOf({ parent, id }: Slot): { after: number; prefix: string } | undefined {
  if (parent.kind === 'FuncType')
    return id === 'FuncType.results'
      ? { after: parent.params.end, prefix: ' ' }
      : { after: parent.params.pos, prefix: '' }
  if (parent.kind === 'TypeSpec' && id === 'TypeSpec.typeParams') return { after: parent.name.end, prefix: '' }
  if (parent.kind === 'IfStmt' && id === 'IfStmt.else') return { after: parent.body.end, prefix: ' else ' }
  if (parent.kind === 'Field' && id === 'Field.tag') return { after: parent.type.end, prefix: ' ' }
  return undefined
}

function singleEdits(slot: Slot, { replacements, insertions }: SlotChanges, writer: Writer): RankedEdit[] {
  const children = childrenIn(slot.parent, slot.field.name)
  const vacancy = vacancyOf(slot)
  if (insertions.length > 0 && vacancy !== undefined) {
    const nodes = joinedNodes(insertions[0].nodes, slot)
    const text = writer.write(nodes, slot, writer.source.indentAt(vacancy.after))
    return [insertion(vacancy.after, vacancy.prefix + text, 'after', slot.depth)]
  }
  return replacements.map((replacement) => {
    if (!replacement.deletes) return writer.replace(children, replacement, slot)
    const { pos, end } = deletedSpan(children[0], slot, writer.source)
    return deletion(pos, end)
  })
}

/** Several calls of `append` may have filled the slot. */
function joinedNodes(nodes: readonly Node[], slot: Slot): Node[] {
  const [first] = nodes
  if (first.kind === 'FieldList')
    return [{ ...first, list: nodes.flatMap((node) => (node.kind === 'FieldList' ? node.list : [])) }]
  if (nodes.length > 1) throw new RewriteError('Overlap', `${slot.id} is filled twice`)
  return [first]
}

/** An optional node, with the tokens that introduce or end it. */
function deletedSpan({ pos, end }: Span, { parent, field, id }: Slot, source: SourceText): Span {
  if (parent.kind === 'ForStmt' || parent.kind === 'LabeledStmt') return { pos, end }
  if (field.name === 'init') return { pos, end: source.skipSpaces(source.nextToken(end) + 1) }
  if (parent.kind === 'IfStmt') return { pos: parent.body.end, end }
  if (parent.kind === 'RangeStmt' && parent.key)
    return field.name === 'key' ? { pos, end: parent.range } : { pos: parent.key.end, end }
  if (parent.kind === 'SliceExpr' && parent.high && field.name === 'max') return { pos: parent.high.end, end }
  return id === 'ImportSpec.name' ? { pos, end: source.skipSpaces(end) } : { pos: source.skipSpacesBack(pos), end }
}
