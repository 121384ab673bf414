import { type Expr, type File, NO_POS, type ParsedExpression, type ParseError, type Position, type Source } from './ast'
import { compareText } from './compare-text'
import { MAX_FILE_SIZE } from './limits'
import { parseValue } from './parser/expressions'
import { guarded, STACK_IS_FULL } from './parser/guard'
import { last } from './parser/lists'
import { badExpr, ident } from './parser/nodes'
import { parseSourceFile } from './parser/source-file'
import { repairSpans } from './parser/spans'
import { createParser, type ParseOptions, type Parser } from './parser/state'
import { advance, expect } from './parser/tokens'
import { atImplicitSemicolon, startScanning } from './scanner/scan'
import { decodeSource } from './source/decode'
import type { LineTable } from './source/line-table'
import { explainError } from './source/notes'
import { Token } from './token'

/**
 * Parses a Go source file. It never throws: `errors` lists what was wrong, and the tree has what could be made out.
 *
 * @param fileName Used in positions, and as the base of relative paths in line directives.
 * @param source The text, or its bytes, which are decoded by `decodeSource`.
 */
export function parseFile(fileName: string, source: string | Uint8Array, options: ParseOptions = {}): File {
  const parser = open(fileName, source, options)
  const file: File = {
    kind: 'File',
    pos: NO_POS,
    end: NO_POS,
    doc: null,
    package: NO_POS,
    name: ident(NO_POS, ''),
    decls: [],
    fileStart: 0,
    fileEnd: parser.text.length,
    imports: [],
    comments: [],
    goVersion: '',
    fileName,
    text: parser.text,
    errors: parser.errors,
    position: positionFunction(parser.lines),
  }
  run(parser, () => parseSourceFile(parser, file, options.importsOnly ?? false))
  if (file.errors.length > 0) repairSpans(file, file.text)
  return file
}

/** Parses one expression or type. It never throws. */
export function parseExpression(
  source: string | Uint8Array,
  fileName = '',
  options: Pick<ParseOptions, 'experiments'> = {},
): ParsedExpression {
  const parser = open(fileName, source, options)
  const { text, errors } = parser
  let expression: Expr = badExpr(0, text.length)
  run(parser, () => {
    expression = parseValue(parser)
    if (atImplicitSemicolon(parser)) advance(parser)
    expect(parser, Token.EOF)
  })
  if (errors.length > 0) repairSpans(expression, text)
  return { expression, fileName, text, errors, position: positionFunction(parser.lines) }
}

function open(fileName: string, source: string | Uint8Array, options: ParseOptions): Parser {
  if (source.length <= MAX_FILE_SIZE) {
    return createParser(fileName, typeof source === 'string' ? source : decodeSource(source), options)
  }
  const parser = createParser(fileName, '', options)
  parser.errors.push({ pos: 0, message: `file is too large (the limit is ${MAX_FILE_SIZE / 2 ** 20} MiB)` })
  return parser
}

/** A function of its own, so that the result holds on to the line table and not to the whole parser. */
export function positionFunction(lines: LineTable): Source['position'] {
  return (offset, options) => lines.position(offset, options?.adjusted ?? true)
}

function run(parser: Parser, parse: () => void): void {
  if (parser.errors.length > 0) return
  guarded(parser, () => {
    startScanning(parser)
    advance(parser)
    parse()
  })
  // Notes need regular expressions, and V8 aborts the process if it has no stack left to compile one.
  if (parser.errors.length > 0 && last(parser.errors).message !== STACK_IS_FULL)
    finishErrors(parser.errors, parser.text, positionFunction(parser.lines))
}

/** Adds notes, and sorts as Go does: by the place that line directives give, then by text. */
export function finishErrors(errors: ParseError[], text: string, position: Source['position']): void {
  const placed = errors.map((error) => ({ error, place: position(error.pos) }))
  placed.sort((a, b) => comparePlaces(a.place, b.place) || compareText(a.error.message, b.error.message))
  for (const [index, { error }] of placed.entries()) {
    const note = explainError(text, error)
    errors[index] = note === undefined ? error : { ...error, note }
  }
}

function comparePlaces(a: Position, b: Position): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column
}
