// JSON with comments and trailing commas, as a tree whose nodes can be blamed.
import { nearestName } from '@gotc/checker/internal'
import type { FileContent } from '@gotc/loader'
import { decodeSource, LineIndex } from '@gotc/syntax'
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import type { ConfigProblem } from './config'

export type { Node }

/** One key of an object. */
export interface Entry {
  readonly name: string
  readonly key: Node
  readonly value: Node
}

const SYNTAX_ERRORS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'this is not JSON; keys and strings need straight double quotes',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma before this',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'this comment is not closed',
  UnexpectedEndOfString: 'this string is not closed',
  InvalidEscapeCharacter: 'this string has an unknown escape; paths are written with /',
}

export class Document {
  readonly problems: ConfigProblem[] = []
  /** Absent if the text is empty, or is not JSON. */
  readonly root: Node | undefined
  private readonly lines: LineIndex

  constructor(content: FileContent) {
    const text = typeof content === 'string' ? content : decode(content)
    this.lines = new LineIndex(text)
    const errors: ParseError[] = []
    try {
      const root = parseTree(text.replace(/^\ufeff/, ' '), errors, {
        allowTrailingComma: true,
        allowEmptyContent: true,
      })
      if (errors.length === 0) this.root = root
      else this.blame(errors[0], SYNTAX_ERRORS[printParseErrorCode(errors[0].error)] ?? 'this is not valid JSON')
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
      this.blame({ offset: 0, length: 0 }, 'this is nested too deeply')
    }
  }

  blame({ offset: pos, length }: Pick<Node, 'offset' | 'length'>, message: string): void {
    const { lines } = this
    this.problems.push({ message, line: lines.lineAt(pos), column: lines.columnAt(pos), pos, end: pos + length })
  }

  /** @param otherwise What to say if no known name is close. */
  blameUnknown({ name, key }: Entry, what: string, known: readonly string[], otherwise: string): void {
    const meant = nearestName(name, known)
    this.blame(key, `unknown ${what} ${JSON.stringify(name)}; ${meant ? `did you mean "${meant}"?` : otherwise}`)
  }

  /** The keys of what must be an object, each once. */
  entriesOf(node: Node, subject: string): Entry[] {
    if (node.type !== 'object') this.blame(node, `${subject} must be an object`)
    const entries = new Map<string, Entry>()
    for (const { children: [key, value] = [] } of (node.type === 'object' && node.children) || []) {
      if (entries.has(key.value)) this.blame(key, `${JSON.stringify(key.value)} is given twice`)
      else entries.set(key.value, { name: key.value, key, value })
    }
    return [...entries.values()]
  }

  booleanOf({ name, value }: Entry): boolean {
    if (value.type !== 'boolean') this.blame(value, `"${name}" must be true or false`)
    return value.value === true
  }

  /** The sound items of what must be a list of strings. */
  stringsOf({ name, value }: Entry, faultOf: (item: string) => string | undefined): string[] | undefined {
    const wrongType = `"${name}" must be a list of strings`
    if (value.type !== 'array') return void this.blame(value, wrongType)
    return (value.children ?? []).flatMap((item) => {
      const fault = item.type === 'string' ? faultOf(item.value) : wrongType
      if (fault !== undefined) this.blame(item, fault)
      return fault === undefined ? item.value : []
    })
  }
}

/** Windows PowerShell writes UTF-16. */
function decode(bytes: Uint8Array): string {
  const mark = bytes[0] * 256 + bytes[1]
  if (mark !== 0xfffe && mark !== 0xfeff) return decodeSource(bytes)
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : 'utf-16be').decode(bytes)
}
