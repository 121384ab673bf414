// Half-typed code often does not parse, and what the parser skips has no facts. So completion checks a copy of the file
// in which the line under the cursor has been finished off.
import { type ParseError, parseFile } from '@gotc/syntax'

/** Ends the name being typed, so that `x.` does not run on into the next line. */
const PLACEHOLDER = '_'

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' }
const LITERALS_AND_COMMENTS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\/\*.*?\*\/|\/\/.*/g

/** What a line may lack: the comma of a list, the block of an `if` or `for`, a case's colon, or the call of a `defer`. */
const ENDINGS = ['', ',', ' {}', '; {}', ':', '()']

/** How many other half-typed lines to blank before giving up. Each costs a check. */
const MAX_BLANKED_LINES = 3

interface Repair {
  readonly text: string
  readonly errors: readonly ParseError[]
}

/**
 * Texts to try in turn, each with a name at `offset`. Recovering from an earlier error can skip the cursor's line,
 * so each next text has one more of the lines with errors blanked.
 */
export function* repairsAt(original: string, offset: number, experiments: readonly string[]): Generator<string> {
  let text = original
  for (let blanked = 0; blanked <= MAX_BLANKED_LINES; blanked++) {
    const repair = finishLine(text, offset, experiments)
    yield repair.text
    if (repair.errors.length === 0) return
    const { start, end } = lineAround(text, repair.errors[0].pos)
    if (end >= offset) return
    text = text.slice(0, start) + ' '.repeat(end - start) + text.slice(end)
  }
}

/** Gives the line whichever ending leaves the fewest syntax errors. */
function finishLine(text: string, offset: number, experiments: readonly string[]): Repair {
  const { start, end } = lineAround(text, offset)
  const line = `${text.slice(start, offset)}${PLACEHOLDER}${text.slice(offset, end)}`
  const code = line.replace(LITERALS_AND_COMMENTS, (match) => (match.startsWith('//') ? '' : ' '.repeat(match.length)))
  const head = text.slice(0, start) + line.slice(0, code.length)
  const options = { comments: false, allErrors: true, experiments }

  const repairs: Repair[] = []
  for (const closers of new Set(['', missingClosers(code)])) {
    for (const ending of ENDINGS) {
      const candidate = head + closers + ending + text.slice(end)
      const repair = { text: candidate, errors: parseFile('', candidate, options).errors }
      if (repair.errors.length === 0) return repair
      repairs.push(repair)
    }
  }
  return repairs.reduce((best, next) => (next.errors.length < best.errors.length ? next : best))
}

function lineAround(text: string, offset: number): { start: number; end: number } {
  const end = text.indexOf('\n', offset)
  return { start: text.slice(0, offset).lastIndexOf('\n') + 1, end: end < 0 ? text.length : end }
}

function missingClosers(code: string): string {
  const awaited: string[] = []
  for (const character of code) {
    if (character in CLOSERS) awaited.push(CLOSERS[character])
    else if (character === awaited.at(-1)) awaited.pop()
  }
  return awaited.reverse().join('')
}
