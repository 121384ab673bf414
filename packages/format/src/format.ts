import { decodeSource, type File, type ParseError, type Position, parseFile } from '@gotc/syntax'
import { placeBuildLines } from './constraints/build-lines'
import { writeFile } from './layout/declarations'
import { Tape } from './layout/tape'
import { type Fragment, marginOf, parseFragment, unwrap } from './source/fragments'
import { sortImports } from './tidy/imports'
import { simplify } from './tidy/simplify'
import { weave } from './weave/weave'

/** Options of `format`. */
export interface FormatOptions {
  /** Also make the simplifications of `gofmt -s`. */
  simplify?: boolean
  /** Whether a list of declarations or statements, or an expression, is accepted in place of a file. The default is true. */
  fragments?: boolean
  /** The name that errors carry. */
  fileName?: string
  /** The language experiments that are on. Only `tuples` has syntax. */
  experiments?: readonly string[]
}

/** A syntax error, and its place as Go prints it. */
export interface FormatError extends ParseError, Position {}

/** The result of `format`. */
export interface FormatResult {
  /** The formatted text; with errors, the source as it was. */
  text: string
  /** The syntax errors, sorted by place. */
  errors: FormatError[]
}

/**
 * Formats Go source as gofmt does. It never throws. A fragment keeps the white space around it, and the indentation
 * of its first line.
 *
 * @param source The text, or its bytes, which are decoded by `decodeSource`.
 */
export function format(source: string | Uint8Array, options: FormatOptions = {}): FormatResult {
  const text = typeof source === 'string' ? source : decodeSource(source)
  const { fileName = '', experiments = [] } = options
  const parse = (text: string): File => parseFile(fileName, text, { experiments })
  const fragment = parseFragment(text, parse, options.fragments ?? true)
  if (fragment.file.errors.length > 0) return { text, errors: errorsOf(fragment, text, parse) }

  const { file } = fragment
  const original = sortImports(file)
  if (options.simplify) simplify(file)
  const tape = new Tape(original, false)
  writeFile(tape, file)
  tape.end()
  const printed = weave(tape.pieces, original, marginOf(fragment, text))
  return {
    text: fragment.wrapper ? unwrap(printed, fragment.wrapper, text) : placeBuildLines(printed, file),
    errors: [],
  }
}

function errorsOf({ file, wrapper }: Fragment, text: string, parse: (text: string) => File): FormatError[] {
  const { position } = wrapper ? parse(text) : file
  return file.errors.map((error) => {
    const pos = Math.min(error.pos - (wrapper?.before.length ?? 0), text.length)
    return { ...error, pos, ...position(pos) }
  })
}
