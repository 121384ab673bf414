import { type File, type FuncDecl, Scanner, type Span, Token } from '@gotc/syntax'
import { type Spot, spotOf } from '../support/refusal'

/** A comment that starts with `//go:`. It spans from the `go:`, as the compiler's messages do. */
export interface Directive extends Span {
  readonly file: File
  /** All after the slashes. */
  readonly text: string
  /** For the compiler, only a space ends it. */
  readonly verb: string
  /** The words after the verb. */
  readonly words: readonly string[]
  /** Whether only blanks precede it on its line. The compiler heeds no other. */
  readonly standsAlone: boolean
  /** Where the token before it starts, and the token after it. */
  readonly previous: number
  next: number
}

/** Directives that are for other tools. */
const IGNORED = /(?:generate|fix)\s/y

export function findDirectives(file: File): Directive[] {
  const { text } = file
  const last = lastCandidate(file)
  if (last < 0) return []
  // Only the scanner can tell a comment from the same text within a string.
  const scanner = new Scanner(text)
  const directives: Directive[] = []
  let previous = -1
  let placed = 0
  while (previous <= last) {
    const token = scanner.next()
    const { pos, end } = scanner
    if (token === Token.Comment) {
      if (text.startsWith('//go:', pos)) directives.push(directiveAt(file, pos, end, previous))
    } else if (token === Token.EOF) {
      break
    } else if (end > pos) {
      for (; placed < directives.length; placed++) directives[placed].next = pos
      previous = pos
    }
  }
  return directives
}

export function spotOfDirective(directive: Directive): Spot {
  return spotOf(directive.file, directive)
}

/** Whether the compiler takes it for `verb` with arguments. */
export function isCalled({ text, standsAlone }: Directive, verb: string): boolean {
  return standsAlone && text.startsWith(`${verb} `)
}

/** The function that a directive applies to. It may stand on either side of the keyword. */
export function functionOf({ file, previous, next }: Directive): FuncDecl | undefined {
  const decl = lastAtOrBefore(file.decls, next)
  return decl?.kind === 'FuncDecl' && (decl.pos === next || decl.pos === previous) ? decl : undefined
}

/** The last of `nodes`, which are in order, that starts no later than `pos`. */
export function lastAtOrBefore<Node extends Span>(nodes: readonly Node[], pos: number): Node | undefined {
  let [low, high] = [0, nodes.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (nodes[middle].pos <= pos) low = middle + 1
    else high = middle
  }
  return low > 0 ? nodes[low - 1] : undefined
}

/** The offset of the last text that may be a directive of concern, or -1. Most files have none, and are not scanned. */
function lastCandidate({ text, package: clause }: File): number {
  let last = -1
  for (let pos = text.indexOf('//go:'); pos >= 0; pos = text.indexOf('//go:', pos + 1)) {
    IGNORED.lastIndex = pos + '//go:'.length
    const isHarmless = IGNORED.test(text) || (pos < clause && text.startsWith('//go:build', pos))
    if (!isHarmless || !startsLine(text, pos)) last = pos
  }
  return last
}

function directiveAt(file: File, start: number, end: number, previous: number): Directive {
  const pos = start + '//'.length
  const text = file.text.slice(pos, end)
  const [verb] = text.split(' ', 1)
  const words = text.slice(verb.length).match(/\S+/g) ?? []
  return { file, pos, end, text, verb, words, standsAlone: startsLine(file.text, start), previous, next: -1 }
}

function startsLine(text: string, pos: number): boolean {
  let before = pos - 1
  while (before >= 0 && ' \t\r\ufeff'.includes(text[before])) before--
  return before < 0 || text[before] === '\n'
}
