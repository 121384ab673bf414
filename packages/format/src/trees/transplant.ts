// Weaving needs a text in which tokens and comments stand in the order of the output. A tree that was built or changed
// has none, so one is drafted here, in which each comment goes wherever the token that it belongs to has gone.

import type { Comment, CommentGroup } from '@gotc/syntax'
import type { Piece } from '../layout/piece'
import type { Tape } from '../layout/tape'
import { countWhile, Original } from '../source/original'
import { countLineBreaks } from '../source/widths'
import { wouldEndStatement } from '../weave/semicolons'

/** The comments in the gap before a piece: first those on the previous token's line, and then the others. */
interface Gap {
  trailing: CommentGroup[]
  leading: CommentGroup[]
}

/** Moves the tape's pieces to their places in the draft, and gives the draft. */
export function transplant(tape: Tape): Original {
  const gaps = assignComments(tape)
  const draft = new Draft(tape.original)
  let waiting: CommentGroup[] = []
  let previous: Piece | null = null
  for (const piece of tape.pieces) {
    const { trailing = [], leading = [] } = gaps.get(piece) ?? {}
    waiting = waiting.concat(trailing)
    // A comment that would end the statement too early waits for a later gap.
    const isHeld = wouldEndStatement(previous, piece) && [...waiting, ...leading].some(needsLineBreak)
    if (isHeld) waiting = waiting.concat(leading)
    else draft.addGap(waiting.splice(0), leading, piece)
    draft.addPiece(piece)
    previous = piece
  }
  return new Original(draft.text, draft.comments)
}

function needsLineBreak({ list }: CommentGroup): boolean {
  return list.some(({ text }) => text[1] === '/' || text.includes('\n'))
}

/** A comment that no node holds goes with the token before it on its line, or else with the next token. */
function assignComments({ pieces, original, docs, lineComments }: Tape): Map<Piece, Gap> {
  const gaps = new Map<Piece, Gap>()
  const gapBefore = (piece: Piece): Gap => {
    const gap = gaps.get(piece) ?? { trailing: [], leading: [] }
    gaps.set(piece, gap)
    return gap
  }
  const held = new Set([...docs.values(), ...lineComments.values()])
  // A comma borrows the position of what follows it.
  const placed = [...pieces.keys()].filter((index) => pieces[index].isPlaced && pieces[index].text !== ',')
  placed.sort((a, b) => pieces[a].pos - pieces[b].pos)
  for (const group of original.comments) {
    if (held.has(group)) continue
    const rank = countWhile(placed.length, (rank) => pieces[placed[rank]].pos < group.pos)
    const before = rank > 0 ? pieces[placed[rank - 1]] : null
    const after = pieces[placed[rank]]
    const endsLine = after.line > original.line(group.end)
    if (before && endsLine && before.lastLine === original.line(group.pos)) {
      let next = placed[rank - 1] + 1
      while (pieces[next].breaks === 0) next++
      gapBefore(pieces[next]).trailing.push(group)
    } else {
      gapBefore(after).leading.push(group)
    }
  }
  for (const [piece, group] of lineComments) gapBefore(piece).trailing.push(group)
  for (const [piece, group] of docs) gapBefore(piece).leading.push(group)
  return gaps
}

class Draft {
  text = ''
  readonly comments: CommentGroup[] = []
  private line = 1
  private readonly known: Set<CommentGroup>

  constructor(private readonly original: Original) {
    this.known = new Set(original.comments)
  }

  addGap(trailing: CommentGroup[], leading: CommentGroup[], piece: Piece): void {
    const plain = '\n'.repeat(Math.min(piece.breaks, 2)) + (piece.breaks > 0 ? '\t'.repeat(piece.level) : '')
    const newLine = `\n${'\t'.repeat(piece.level)}`
    let mustBreak = false
    const addSpace = (space: string): void => this.add(mustBreak && !space.includes('\n') ? newLine : space)
    const addGroup = (group: CommentGroup, space: string): void => {
      addSpace(space)
      const list = group.list.map((comment, index): Comment => {
        if (index > 0) addSpace(this.known.has(group) ? this.spaceBefore(comment.pos) : newLine)
        const pos = this.text.length
        this.add(comment.text)
        mustBreak = comment.text[1] === '/'
        return { ...comment, pos, end: this.text.length }
      })
      this.comments.push({ kind: 'CommentGroup', pos: list[0].pos, end: this.text.length, list })
    }
    for (const group of trailing) addGroup(group, ' ')
    for (const group of leading) addGroup(group, this.known.has(group) ? this.spaceBefore(group.pos) || plain : plain)
    const last = leading.at(-1)
    if (last) addSpace(this.known.has(last) && piece.isPlaced ? this.spaceBefore(piece.pos) : newLine)
    else addSpace(plain)
  }

  addPiece(piece: Piece): void {
    piece.pos = this.text.length
    piece.line = this.line
    this.add(piece.text)
    piece.lastLine = this.line
  }

  private spaceBefore(pos: number): string {
    return this.original.spaceBefore(pos)
  }

  private add(text: string): void {
    this.text += text
    this.line += countLineBreaks(text)
  }
}
