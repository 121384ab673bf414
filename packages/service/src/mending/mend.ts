// Half-typed code often does not parse, and what the parser skips has no facts. So a copy of the file is checked in which
// the declaration under the caret has been finished off. Nothing before the caret moves.
import type { Draft, QuestionOptions, Snapshot } from '@gotc/project'
import { type ParseError, parseFile, Token } from '@gotc/syntax'
import { declarationBefore, type RoughDeclaration } from './declaration'
import { closingOf, levelsAfter } from './nesting'
import { countBefore, lineEnd, lineStart, type Scan, scan } from './tokens'

/** How many earlier lines with errors are blanked before giving up. */
const MAX_BLANKED_LINES = 5

/** What the head of a function or a generic type may lack after its brackets. */
const HEAD_ENDINGS = ['', '()', ' _', ' _()']

const CLAUSE = 'package p;'

/** Facts about the declaration in which the user has typed up to `caret`, which is not within a token. */
export function draftAt(
  snapshot: Snapshot,
  path: string,
  scanned: Scan,
  caret: number,
  options?: QuestionOptions,
): Promise<Draft | undefined> {
  const { experiments } = snapshot
  const parsing = { allErrors: true, experiments }
  const { text, start } = mend(scanned, caret, experiments)
  let file = parseFile(path, text, parsing)
  // An earlier declaration that is not closed swallows this one.
  const swallower = file.decls.findLast(({ pos }) => pos <= start)
  if (swallower && swallower.pos < start) file = parseFile(path, blanked(text, swallower.pos, start), parsing)
  return snapshot.draft(file, { pos: caret - 1, end: caret - 1 }, options)
}

function mend(first: Scan, caret: number, experiments: readonly string[]): { text: string; start: number } {
  for (let scanned = first, blanks = 0; ; blanks++) {
    const { text } = scanned
    const declaration = declarationBefore(scanned, caret)
    const { pos: start, end } = declaration
    let best: { code: string; errors: readonly ParseError[] } | undefined
    for (const code of finishings(text, declaration, caret)) {
      const { errors } = parseFile('', CLAUSE + code, { comments: false, allErrors: true, experiments })
      if (best === undefined || errors.length < best.errors.length) best = { code, errors }
      if (errors.length === 0) break
    }
    const error = best?.errors.at(0)
    const slip = error ? start + error.pos - CLAUSE.length : caret
    const line = { pos: lineStart(text, slip), end: lineEnd(text, slip) }
    if (line.end >= caret || line.pos <= start || blanks === MAX_BLANKED_LINES)
      return { text: text.slice(0, start) + (best?.code ?? '') + text.slice(end), start }
    scanned = scan(blanked(text, line.pos, line.end))
  }
}

/** Texts for the declaration, first those that keep the most of it. */
function* finishings(text: string, { pos, end, tokens }: RoughDeclaration, caret: number): Generator<string> {
  yield text.slice(pos, end)

  const [from, to] = [lineStart(text, caret), lineEnd(text, caret)]
  const upToLineEnd = tokens.slice(0, countBefore(tokens, to))
  // The semicolon that a line's end stands for has no text.
  if (upToLineEnd.at(-1)?.text === '') upToLineEnd.pop()
  const codeEnd = Math.max(caret, upToLineEnd.at(-1)?.end ?? 0)
  const levels = levelsAfter(upToLineEnd)
  const closing = closingOf(levels.slice(levels.findLastIndex(({ opener }) => !opener || opener.pos < from)))
  // A line of a list lacks a comma, and `a, b` the rest of its assignment.
  for (const ending of new Set([closing, `${closing},`, ',', `${closing} = _`]))
    yield text.slice(pos, codeEnd) + ending + text.slice(codeEnd, end)

  // The rest of the line may have opened what later lines close. No name in scope depends on those, so they can go.
  const open = levelsAfter(tokens.slice(0, countBefore(tokens, caret)))
  const last = tokens.findLast(({ token }) => token !== Token.Semicolon)
  // If the last brace stays, only the body has changed, and the package need not be checked again.
  if (last?.text === '}' && last.pos >= caret && open.at(1)?.closer === '}')
    yield `${text.slice(pos, caret)}${closingOf(open.slice(1))}${text.slice(last.pos, end)}`
  for (const ending of HEAD_ENDINGS) yield `${text.slice(pos, caret)}${closingOf(open)}${ending}\n`
}

function blanked(text: string, pos: number, end: number): string {
  return text.slice(0, pos) + text.slice(pos, end).replace(/[^\n]/g, ' ') + text.slice(end)
}
