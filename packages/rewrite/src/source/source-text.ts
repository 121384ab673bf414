import { type CommentGroup, CommentMap, type File, fieldsOf, NO_POS, type Node, type Span, Token } from '@gotc/syntax'
import { childrenIn, type Slot, slotOf } from '../nodes/slots'

/** Where a node is: a slot, and its index among the children there. */
export interface Place {
  readonly slot: Slot
  readonly index: number
}

const REST_OF_LINE = /(?:[ \t;,]|\/\*(?:(?!\*\/)[^\n])*\*\/)*(?:\/\/[^\r\n]*)?(?=\r?\n|$)/y

/** A parsed file, with the questions that editing asks of it. */
export class SourceText {
  readonly text: string
  readonly newline: '\n' | '\r\n'
  private commentMap: CommentMap | undefined
  /** Each slot is made once, so that slots can be compared. */
  private readonly slots = new Map<Node, Map<string, Slot>>()

  constructor(readonly file: File) {
    this.text = file.text
    this.newline = file.text[file.text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n'
  }

  get comments(): CommentMap {
    this.commentMap ??= new CommentMap(this.file)
    return this.commentMap
  }

  slotOf(parent: Node, name: string, outer: Slot | undefined): Slot {
    const slots = this.slots.get(parent) ?? new Map<string, Slot>()
    const slot = slots.get(name) ?? slotOf(parent, name, outer)
    this.slots.set(parent, slots.set(name, slot))
    return slot
  }

  /** Follows a node's position down from the root, so that no index of the file is needed. Comments have no place. */
  placeOf(node: Node): Place | undefined {
    if (node.pos === NO_POS) return undefined
    for (let place = this.childAround(node, this.file, undefined); place !== undefined; ) {
      const child = childrenIn(place.slot.parent, place.slot.field.name)[place.index]
      if (child === node) return place
      place = this.childAround(node, child, place.slot)
    }
    return undefined
  }

  private childAround(node: Node, parent: Node, outer: Slot | undefined): Place | undefined {
    for (const { name, of } of fieldsOf(parent.kind)) {
      if (of === undefined || of === 'CommentGroup') continue
      const children = childrenIn(parent, name)
      const index = lastStartingBy(children, node.pos)
      if (index >= 0 && node.end <= children[index].end) return { slot: this.slotOf(parent, name, outer), index }
    }
    return undefined
  }

  /** The group of comments that starts last at or before an offset. */
  commentsAt(pos: number): CommentGroup | undefined {
    return this.file.comments[lastStartingBy(this.file.comments, pos)]
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1
  }

  /** The white space that the line of an offset starts with. */
  indentAt(offset: number): string {
    const start = this.lineStart(offset)
    return this.text.slice(start, this.skipSpaces(start))
  }

  startsLine(offset: number): boolean {
    const start = this.skipSpacesBack(offset)
    return start === 0 || this.text[start - 1] === '\n'
  }

  /** The start of an offset's line or, if comments have the lines just above it to themselves, of their first. */
  startOfCommentsAbove(offset: number): number {
    const start = this.lineStart(offset)
    const comments = this.commentsAt(start - 1)
    const isAbove =
      comments !== undefined && this.nextLineAfter(comments.end) === start && this.startsLine(comments.pos)
    return isAbove ? this.lineStart(comments.pos) : start
  }

  /** The end of the line, if only separators and comments lie between an offset and it. */
  endOfLineAfter(offset: number): number | undefined {
    REST_OF_LINE.lastIndex = offset
    return REST_OF_LINE.test(this.text) ? REST_OF_LINE.lastIndex : undefined
  }

  /** The start of the next line, if only spaces lie between an offset and it. */
  nextLineAfter(offset: number): number | undefined {
    const end = this.skipSpaces(offset)
    return this.text.startsWith('\r\n', end) ? end + 2 : this.text[end] === '\n' ? end + 1 : undefined
  }

  skipSpaces(offset: number): number {
    let end = offset
    while (this.text[end] === ' ' || this.text[end] === '\t') end++
    return end
  }

  /** Past spaces and one semicolon, if it is there. */
  skipSemicolon(offset: number): number {
    const end = this.skipSpaces(offset)
    return this.text[end] === ';' ? this.skipSpaces(end + 1) : end
  }

  skipSpacesBack(offset: number): number {
    let start = offset
    while (this.text[start - 1] === ' ' || this.text[start - 1] === '\t') start--
    return start
  }

  /** The offset of the first character, at or after an offset, that is neither white space nor in a comment. */
  nextToken(offset: number): number {
    const trivia = /(?:\s|\/\*[\s\S]*?\*\/|\/\/[^\n]*)*/y
    trivia.lastIndex = offset
    return trivia.test(this.text) ? trivia.lastIndex : offset
  }
}

function lastStartingBy(spans: readonly Span[], pos: number): number {
  let [low, high] = [0, spans.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (spans[middle].pos <= pos) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** A node with the comments that the tree gives it: its documentation, and the comment that ends its line. */
export function extentOf(node: Node): Span {
  const own = node.kind === 'DeclStmt' ? node.decl : node
  const last = own.kind === 'GenDecl' && own.lparen === NO_POS ? own.specs[0] : own
  return {
    pos: ('doc' in own && own.doc ? own.doc : node).pos,
    end: ('comment' in last && last.comment ? last.comment : node).end,
  }
}

/** Where a node's deletion starts. What stands above an import is often a heading or a directive, and stays. */
export function startOfDeletion(node: Node): number {
  const isImport = node.kind === 'ImportSpec' || (node.kind === 'GenDecl' && node.tok === Token.Import)
  return isImport ? node.pos : extentOf(node).pos
}

/** What lies between the brackets around a node's list, if it has brackets and there is nothing else between them. */
export function interiorOf(node: Node): Span | undefined {
  const between = (opening: number, closing: number): Span | undefined =>
    opening === NO_POS || closing === NO_POS ? undefined : { pos: opening + 1, end: closing }
  if ('lbrace' in node) return between(node.lbrace, node.rbrace)
  if (node.kind === 'FieldList') return between(node.opening, node.closing)
  if (node.kind === 'IndexListExpr') return between(node.lbrack, node.rbrack)
  if (node.kind === 'CallExpr' && node.ellipsis !== NO_POS) return undefined
  return 'lparen' in node ? between(node.lparen, node.rparen) : undefined
}
