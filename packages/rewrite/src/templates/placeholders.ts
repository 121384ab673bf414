// A template is parsed with a placeholder in each hole, so the values never pass through the parser.

import { type File, isNode, LineIndex, type Node, parseFile, type Span } from '@gotc/syntax'
import { RewriteError } from '../error'
import { type Item, itemsOf } from '../nodes/fit'
import { HOLE, type Template } from './text-holes'

/** Where a placeholder is in the parsed text, and what takes its place. */
export interface Hole extends Span {
  readonly items: readonly Item[]
}

export interface ParsedTemplate {
  readonly file: File
  readonly holes: readonly Hole[]
  /** The part of the file that is the template. */
  readonly span: Span
}

const STRING = `"${HOLE}"`
const CALL = `${HOLE}()`
const SIGNATURE = `func(${HOLE})`
const BLOCK = `{${HOLE}}`
const CLAUSE = `case ${HOLE}:`
const PAIR = `${HOLE} ${HOLE}`
const DECLARATION = `var ${PAIR}`
const IMPORT = `import ${STRING}`

/** The texts that may parse where an item can stand, the likeliest first. */
function placeholdersFor(items: readonly Item[], textBefore: string, textAfter: string): readonly string[] {
  const item = items.find((it) => !isNode(it, 'CommentGroup'))
  // As gofmt writes them, `type T[…] E` has type parameters, and `type T […]E` is an array.
  if (item === undefined && /(?:^|\S)\[$/.test(textBefore)) return [PAIR, HOLE]
  if (item === undefined) return [HOLE, DECLARATION, CLAUSE, PAIR, STRING, IMPORT]
  if (typeof item !== 'object') return [HOLE, STRING]
  // With a plain name in its place, a function literal would be a composite one.
  if (item.kind === 'Signature' || item.kind === 'FuncType') return [/^\s*\{/.test(textAfter) ? SIGNATURE : HOLE]
  return isNode(item) ? placeholdersForNode(item) : [HOLE]
}

function placeholdersForNode(node: Node): readonly string[] {
  switch (node.kind) {
    case 'BlockStmt':
      return [BLOCK]
    case 'CaseClause':
    case 'CommClause':
      return [CLAUSE]
    case 'GenDecl':
    case 'FuncDecl':
    case 'DeclStmt':
      return [DECLARATION, IMPORT]
    case 'Field':
    case 'FieldList':
    case 'ValueSpec':
    case 'TypeSpec':
      return [PAIR, HOLE]
    case 'ImportSpec':
      return [STRING]
    default:
      return [HOLE, STRING, CALL, BLOCK]
  }
}

/**
 * Parses a template between two texts that make it a file. After a syntax error, the nearest hole before it that has
 * another placeholder tries that, and keeps it if the parser then gets further.
 */
export function parseTemplate({ texts, values }: Template, before: string, after: string): ParsedTemplate {
  const items = values.map(itemsOf)
  const candidates = items.map((list, index) => placeholdersFor(list, texts[index], texts[index + 1]))
  const parse = (placeholders: readonly string[]): Attempt => {
    let text = before + texts[0]
    const holes = placeholders.map((placeholder, index) => {
      const pos = text.length
      text += placeholder + texts[index + 1]
      return { pos, end: pos + placeholder.length, items: items[index] }
    })
    const file = parseFile('', text + after)
    const failure = file.errors.length === 0 ? Infinity : Math.min(...file.errors.map(({ pos }) => pos))
    // Measured without the placeholders, so that attempts can be compared.
    const reach = holes.reduce((sum, { pos, end }) => sum - Math.max(0, Math.min(end, failure) - pos), failure)
    return { file, holes, span: { pos: before.length, end: text.length }, placeholders, failure, reach }
  }
  const improve = (attempt: Attempt): Attempt | undefined => {
    for (let index = attempt.holes.findLastIndex(({ pos }) => pos <= attempt.failure); index >= 0; index--) {
      for (const placeholder of candidates[index]) {
        const next =
          placeholder === attempt.placeholders[index] ? attempt : parse(attempt.placeholders.with(index, placeholder))
        if (next.reach > attempt.reach) return next
      }
    }
    return undefined
  }

  let attempt = parse(candidates.map(([first]) => first))
  while (attempt.failure !== Infinity) attempt = improve(attempt) ?? fail(attempt)
  return attempt
}

interface Attempt extends ParsedTemplate {
  readonly placeholders: readonly string[]
  /** The offset of the first error, or infinity. */
  readonly failure: number
  readonly reach: number
}

function fail({ file, span, failure }: Attempt): never {
  const lines = new LineIndex(file.text.slice(span.pos, span.end))
  const line = lines.lineAt(Math.max(0, failure - span.pos))
  const message = file.errors.find(({ pos }) => pos === failure)?.message
  throw new RewriteError('InvalidCode', `line ${line} of the template: ${message}, in: ${lines.lineText(line).trim()}`)
}
