import type { Field, Spec } from '@gotc/syntax'
import type { Piece } from './piece'
import type { Tape } from './tape'

/** Writes fields or specs one below the other, with the empty lines that the author left between them. */
export function writeItems<Item extends Field | Spec>(
  tape: Tape,
  items: readonly Item[],
  writeItem: (item: Item, index: number) => void,
): void {
  let previous: Piece | null = null
  for (let index = 0; index < items.length; index++) {
    if (index > 0) tape.break(tape.breaksBefore(items[index].pos, 1))
    tape.next.previousItem = previous
    previous = tape.next
    tape.noteDoc(items[index].doc)
    writeItem(items[index], index)
    tape.noteLineComment(items[index].comment)
  }
}
