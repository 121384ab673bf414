import { type Node, Scanner, type Span, Token } from '@gotc/syntax'
import { type Slot, separatorIn } from '../nodes/slots'
import { indented, layOut } from '../printing/layout'
import { type Destination, render } from '../printing/render'
import { extentOf, type SourceText, startOfDeletion } from '../source/source-text'
import type { Replacement } from './changes'
import type { TextEdit } from './text-edits'

/** Gives new nodes their text for a place in a file. */
export class Writer {
  constructor(
    readonly source: SourceText,
    private readonly destination: Destination,
    private readonly experiments: readonly string[] | undefined,
  ) {}

  write(nodes: readonly Node[], slot: Slot, indent: string): string {
    return this.finish(render([{ nodes, slot }], this.destination), nodes, slot, indent)
  }

  /** The old node's documentation and line comment stay, unless it is deleted, or the new code brings its own or has them. */
  replace(children: readonly Node[], { index, last, nodes, deletes }: Replacement, slot: Slot): TextEdit {
    const { source } = this
    const own = { pos: startOf(children[index], slot), end: children[last].end }
    const raw = render([{ nodes, slot }], { ...this.destination, replaces: own })
    const text = this.finish(raw, nodes, slot, source.indentAt(own.pos))
    if (separatorIn(slot) === ', ') return this.spaced(own, text)
    const [from, to] = [extentOf(children[index]).pos, extentOf(children[last]).end]
    const carries = (pos: number, end: number): boolean => raw.includes(source.text.slice(pos, end).trim())
    const bringsComments = /^\/[/*]/.test(text) || carries(from, own.pos)
    const pos = deletes ? startOfDeletion(children[index]) : bringsComments ? from : own.pos
    const end = deletes || endsInComment(text) || carries(own.end, to) ? to : own.end
    return this.spaced({ pos, end }, text)
  }

  /** An edit whose text does not run into its neighbours. */
  spaced({ pos, end }: Span, text: string): TextEdit {
    const { source } = this
    const before = joins(source.text.charAt(pos - 1), text.charAt(0)) ? ' ' : ''
    if (endsInComment(text) && source.endOfLineAfter(end) === undefined) {
      // The line break takes the place of a semicolon.
      return { pos, end: source.skipSemicolon(end), text: before + text + source.newline + source.indentAt(pos) }
    }
    const isNumberBeforeDot = /(?:^|\W)\d\w*$/.test(text) && source.text[end] === '.'
    const after = isNumberBeforeDot || joins(text.slice(-1), source.text.charAt(end)) ? ' ' : ''
    return { pos, end, text: before + text + after }
  }

  private finish(raw: string, nodes: readonly Node[], slot: Slot, indent: string): string {
    return indented(layOut(raw, nodes, slot, this.experiments), indent, this.source.newline)
  }
}

/** The signature of a declared function spans its `func` and its name, which are not its own. */
function startOf(node: Node, { id }: Slot): number {
  return node.kind === 'FuncType' && id === 'FuncDecl.type' ? (node.typeParams ?? node.params).pos : node.pos
}

/** Whether two characters would be read as one token, or as the start of a comment. */
function joins(first: string, second: string): boolean {
  const pair = first + second
  return /^[\p{L}\p{N}_]{2}$|^(?:\+\+|--|&&|&\^|<-|<<|\/\*|\/\/)$/u.test(pair)
}

export function endsInComment(text: string): boolean {
  if (!text.slice(text.lastIndexOf('\n') + 1).includes('//')) return false
  return [...new Scanner(text)].some(
    ({ token, end, text: own }) => token === Token.Comment && end === text.length && own.startsWith('//'),
  )
}
