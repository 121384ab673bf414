import type { Node } from '@gotc/syntax'
import { RewriteError } from '../error'
import { childrenIn, type Slot, separatorIn } from '../nodes/slots'
import type { Changes } from './changes'

/** Parameters all have names, or none has. A mix may still parse, as something else: in `(T, b int)`, `T` is a name. */
export function checkParameterNames(changes: Changes): void {
  const childrenAfter = (slot: Slot): Node[] => {
    const { replacements = [], insertions = [] } = changes.bySlot.get(slot) ?? {}
    const kept = childrenIn(slot.parent, slot.field.name).filter((child) => !changes.covers(child, slot))
    return [...kept, ...[...replacements, ...insertions].flatMap(({ nodes }) => nodes)]
  }
  const slots = [...changes.bySlot.keys()]
  const renamed = new Map(slots.filter(({ id }) => id === 'Field.names').map((slot) => [slot.parent, slot]))
  const isNamed = (field: Node): boolean => {
    const slot = renamed.get(field)
    return (slot ? childrenAfter(slot) : childrenIn(field, 'names')).length > 0
  }
  for (const list of new Set(slots.map((slot) => (slot.id === 'Field.names' ? slot.outer : slot)))) {
    if (list?.id !== 'FieldList.list' || separatorIn(list) !== ', ') continue
    if (new Set(childrenAfter(list).map(isNamed)).size > 1)
      throw new RewriteError('InvalidCode', 'the result would mix named and unnamed parameters')
  }
}
