import { Original } from '../source/original'

/** The text behind a tree that may have changed since: neighbours in the tree need not be neighbours here. */
export class EditedOriginal extends Original {
  /** A token keeps the line breaks that it had before it, whatever it follows now. */
  override breaksBetween(_from: number, pos: number): number {
    if (pos < 0) return 0
    let start = pos - this.spaceBefore(pos).length
    for (let index = this.groupsBefore(pos) - 1; index >= 0 && this.comments[index].end === start; index--) {
      start = this.comments[index].pos - this.spaceBefore(this.comments[index].pos).length
    }
    return this.line(pos) - this.line(start)
  }
}
