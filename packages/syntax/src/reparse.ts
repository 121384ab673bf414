/**
 * Parses one function body apart from its file. The parser comes to every body in the same state, and leaves it in that
 * state if it takes the last brace as the closing one. Then the trees of the body and of the rest of the file do not
 * depend on each other. Their errors do, since an error is dropped if it shares a line or comes after too many.
 */
import { type BlockStmt, NO_POS, type ParseError, type Source } from './ast'
import { MAX_ERRORS, MAX_TOKENS } from './limits'
import { finishErrors, parseFile, positionFunction } from './parse'
import { TOLERATED_ERRORS } from './parser/errors'
import { guarded } from './parser/guard'
import { repairSpans } from './parser/spans'
import { createParser, type ParseOptions } from './parser/state'
import { parseBlock } from './parser/statements'
import { advance } from './parser/tokens'
import { findClosingBrace } from './scanner/skip'
import { LineTable } from './source/line-table'

/** Where a body opens and closes in its file. */
export type Braces = Pick<BlockStmt, 'lbrace' | 'rbrace'>

/** A body with a text of its own, which starts at its opening brace. */
export interface LoneBody extends Source {
  readonly block: BlockStmt
}

type Options = Pick<ParseOptions, 'allErrors' | 'experiments'>

/** The brace that closes the one at `lbrace`, if a glance can tell. */
export function closingBraceOf(text: string, lbrace: number): number | undefined {
  const rbrace = findClosingBrace({ text, offset: lbrace + 1 })
  return rbrace === NO_POS ? undefined : rbrace
}

/** Gives `undefined` unless the text between the braces, with or without errors, is one whole body. */
export function parseLoneBody(text: string, { lbrace, rbrace }: Braces, options: Options): LoneBody | undefined {
  // Joining makes a copy. A mere slice, and each name cut from it, would keep the whole file alive.
  const own = `${text.slice(lbrace, rbrace + 1)}\n`
  const parser = createParser('', own, { ...options, comments: false })
  const block = guarded(parser, () => {
    advance(parser)
    return parseBlock(parser)
  })
  if (block?.rbrace !== rbrace - lbrace) return undefined
  const { errors, lines } = parser
  if (errors.length > 0) repairSpans(block, own)
  const spills = block.end > block.rbrace + 1 || errors.some(({ pos }) => pos > block.rbrace)
  return spills ? undefined : { block, fileName: '', text: own, errors, position: positionFunction(lines) }
}

/**
 * The errors and positions that `parseFile` gives for `text`, which is that of `old` with `body` in place of the one
 * at `replaced`. Gives `undefined` if the file's other declarations may not be what they were.
 */
export function sourceWithBody(
  old: Source,
  replaced: Braces,
  text: string,
  body: LoneBody,
  options: Options,
): Source | undefined {
  const { fileName } = old
  const errorCount = old.errors.length + body.errors.length
  // To tell a tuple, the parser looks ahead for a closing bracket, and in broken code that may be anywhere.
  if (errorCount > 0 && options.experiments?.includes('tuples')) return undefined

  const isMergeable = text.length < MAX_TOKENS / 2 && (errorCount === 0 || areApart(old, replaced, body, options))
  const position = isMergeable ? positionsIn(fileName, text, options) : undefined
  if (position !== undefined) {
    const errors = mergeErrors(old, replaced, body.errors, text.length - old.text.length)
    finishErrors(errors, text, position)
    return { fileName, text, errors, position }
  }
  const file = parseFile(fileName, text, { ...options, comments: false })
  return file.decls.length === 0 ? undefined : { fileName, text, errors: file.errors, position: file.position }
}

/** Only the scanner can tell a line directive from a string, but it need not enter the bodies that have none. */
function positionsIn(fileName: string, text: string, { experiments }: Options): Source['position'] | undefined {
  if (!hasLineDirective(text)) return positionFunction(new LineTable(fileName, text))
  const outline = parseFile(fileName, text, { allErrors: true, comments: false, experiments, skipFunctionBodies: true })
  return outline.decls.length === 0 ? undefined : outline.position
}

function hasLineDirective(text: string): boolean {
  return /\/[/*]line /.test(text)
}

/** Whether no error within the body can displace one outside it, or be displaced by one. */
function areApart({ text, errors }: Source, { lbrace, rbrace }: Braces, body: LoneBody, options: Options): boolean {
  const count = errors.length + body.errors.length
  if (errors.some(({ pos }) => pos === rbrace + 1)) return false
  if (options.allErrors) return count < MAX_ERRORS
  // A directive can give lines that are far apart the same number.
  if (hasLineDirective(text) || hasLineDirective(body.text)) return false
  const lineStart = text.lastIndexOf('\n', lbrace) + 1
  const endsLine = /^\r?(?:\n|$)/.test(text.slice(rbrace + 1, rbrace + 3))
  return count <= TOLERATED_ERRORS && endsLine && !errors.some(({ pos }) => lineStart <= pos && pos <= lbrace + 1)
}

function mergeErrors(old: Source, { lbrace, rbrace }: Braces, within: ParseError[], growth: number): ParseError[] {
  const moved = (errors: ParseError[], distance: number): ParseError[] =>
    errors.map(({ pos, message }) => ({ pos: pos + distance, message }))
  const before = old.errors.filter(({ pos }) => pos <= lbrace)
  const after = old.errors.filter(({ pos }) => pos > rbrace)
  return [...moved(before, 0), ...moved(within, lbrace), ...moved(after, growth)]
}
