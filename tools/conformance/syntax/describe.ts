// A parsed file in the words of dump.go, and the two documented differences from go/parser.
import { type Comment, expressionString, type File, forEachChild, type Node, tokenText } from '@gotc/syntax'

/** What is compared, each as a list. */
export type Description = Record<'errors' | 'tree' | 'places' | 'printed' | 'groups' | 'goVersion', (string | number)[]>

type ToBytes = (pos: number) => number

const LONE_SURROGATE = /\p{Surrogate}/gu

/** A lone surrogate stands for an invalid byte, which Go's JSON replaces. */
function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATE, '\ufffd')
}

function byteOffsets(text: string): ToBytes {
  const table = new Int32Array(text.length + 1)
  let offset = 0
  for (const character of text) {
    const isPlain = character < '\x80' || wellFormed(character) !== character
    table[offset + character.length] = table[offset] + (isPlain ? 1 : Buffer.byteLength(character))
    offset += character.length
  }
  return (pos) => (pos < 0 ? pos : (table[pos] ?? table[text.length] + pos - text.length))
}

export function describe(file: File): Description {
  const toBytes = byteOffsets(file.text)
  const place = (pos: number): string => Object.values(file.position(pos)).join(':')
  const [tree, places, printed]: string[][] = [[], [], []]
  const pending: (Node | null)[] = [file]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    tree.push(node ? describeNode(node, toBytes) : ')')
    if (!node) continue
    switch (node.kind) {
      case 'FuncDecl':
      case 'GenDecl':
      case 'ReturnStmt':
        places.push(wellFormed(place(node.pos)))
        break
      case 'CallExpr':
      case 'CompositeLit':
      case 'FuncLit':
      case 'StructType':
      case 'InterfaceType':
      case 'KeyValueExpr':
        printed.push(wellFormed(expressionString(node)))
    }
    const children: Node[] = []
    forEachChild(node, (child) => void children.push(child))
    pending.push(null)
    for (const child of children.reverse()) pending.push(child)
  }
  return {
    errors: file.errors.map((error) => wellFormed(`${place(error.pos)} ${error.message}`)),
    tree,
    places,
    printed,
    groups: file.comments.flatMap((group) => [toBytes(group.pos), group.list.length]),
    goVersion: [file.goVersion],
  }
}

function describeNode(node: Node, toBytes: ToBytes): string {
  const comment = node.kind === 'CommentGroup' ? node.list.at(-1) : node.kind === 'Comment' ? node : undefined
  const fields = Object.entries(node.kind === 'File' ? { pos: node.pos, end: node.end } : node)
  let line: string = node.kind
  for (const [key, value] of fields) {
    if (key === 'kind' || typeof value === 'object') continue
    if (key === 'end' && comment) line += ` ${goCommentEnd(comment, toBytes)}`
    else if (key === 'tok' || key === 'op') line += ` ${tokenText(value)}`
    else if (typeof value === 'number') line += ` ${toBytes(value)}`
    else line += ` ${wellFormed(String(value).replaceAll('\n', '\\n'))}`
  }
  return line
}

/** Go ends a comment one byte early for each carriage return inside it. */
function goCommentEnd({ pos, end, text }: Comment, toBytes: ToBytes): number {
  return toBytes(end) - (end - pos - text.length)
}

/** Adjusts Go's tree of a broken file as gotc does its own: spans nest, and split no character. */
export function nestSpans(lines: string[], bytes: Uint8Array): void {
  const size = bytes.length
  const whole = (end: number): number => ((bytes[end] & 0xc0) === 0x80 ? whole(end + 1) : end)
  const open: { index: number; kind: string; pos: number; end: number; rest: string[] }[] = []
  for (const [index, line] of lines.entries()) {
    const node = line === ')' ? open.pop() : undefined
    if (!node) {
      const [kind, pos, end, ...rest] = line.split(' ')
      const start = Math.min(Number(pos), size)
      open.push({ index, kind, pos: start, end: Math.max(start, Math.min(whole(Number(end)), size)), rest })
      continue
    }
    lines[node.index] = [node.kind, node.pos, node.end, ...node.rest].join(' ')
    const parent = open.at(-1)
    if (!parent || node.kind === 'CommentGroup') continue
    parent.pos = Math.min(parent.pos, node.pos)
    parent.end = Math.max(parent.end, node.end)
  }
}
