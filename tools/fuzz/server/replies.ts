// What the protocol asks of any reply, whatever the code means.
import type { Message, Position } from './editor'

interface Range {
  readonly start: Position
  readonly end: Position
}

/** The parts of the protocol's structures that have rules. */
interface Part {
  readonly range?: Range
  readonly selectionRange?: Range
  readonly parent?: Part
  readonly textEdit?: Part
  readonly newText?: string
}

/** RequestCancelled, and RequestFailed for a rename that is refused. */
const FAIR_ERRORS = [-32800, -32803]

/** @param caret Where the request was made. */
export function faultIn({ result, error }: Message, caret: Position): string | undefined {
  if (error) return FAIR_ERRORS.includes(error.code) ? undefined : error.message
  const waiting: object[] = [[result]]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const fault = Array.isArray(next) ? faultInList(next) : faultInPart(next, caret)
    if (fault) return `${fault}: ${JSON.stringify(next).slice(0, 300)}`
    for (const value of Object.values(next)) if (typeof value === 'object' && value) waiting.push(value)
  }
  return undefined
}

function faultInPart({ range, selectionRange, parent, textEdit }: Part, caret: Position): string | undefined {
  if (range && !(isCount(range.start.character) && compare(range.start, range.end) <= 0)) return 'a range is malformed'
  if (range && selectionRange && !holds(range, selectionRange)) return 'a name lies outside its symbol'
  if (range && parent?.range && !holds(parent.range, range)) return 'a selection lies outside its parent'
  const typed = textEdit?.range
  if (typed && !(typed.start.line === typed.end.line && holds(typed, { start: caret, end: caret })))
    return 'a completion is not at the caret'
  return undefined
}

function faultInList(items: readonly (Part | number | null)[]): string | undefined {
  if (items.some((item) => typeof item === 'number' && !isCount(item))) return 'a number is not a count'
  const edited = items
    .flatMap((item) => (typeof item === 'object' && item?.newText !== undefined && item.range) || [])
    .sort((a, b) => compare(a.start, b.start))
  return edited.some(({ start }, index) => index > 0 && compare(start, edited[index - 1].end) < 0)
    ? 'edits overlap'
    : undefined
}

const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0
const compare = (a: Position, b: Position): number => a.line - b.line || a.character - b.character
const holds = (outer: Range, inner: Range): boolean =>
  compare(outer.start, inner.start) <= 0 && compare(inner.end, outer.end) <= 0
