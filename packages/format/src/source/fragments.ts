// Declarations and statements are made into a file, formatted, and cut out again.

import type { File } from '@gotc/syntax'
import { indentationOf, trim } from './spaces'

interface Wrapper {
  /** It has no line break, so that line numbers stay as they are. */
  before: string
  after: string
  /** Matches the two once they are formatted. */
  printed: RegExp
  /** The indentation of what is wrapped. */
  level: number
}

const DECLARATIONS: Wrapper = { before: 'package p;', after: '', printed: /^\s*package p/, level: 0 }

const STATEMENTS: Wrapper = {
  before: 'package p; func _() {',
  after: '\n\n}',
  printed: /^\s*package p\s*func _\(\) \{|\}\n$/g,
  level: 1,
}

export interface Fragment {
  file: File
  /** `null` for a whole file. */
  wrapper: Wrapper | null
}

export function parseFragment(text: string, parse: (text: string) => File, allowParts: boolean): Fragment {
  const file = parse(text)
  if (!allowParts || !expects(file, "'package'")) return { file, wrapper: null }
  const declarations = parse(DECLARATIONS.before + text)
  if (!expects(declarations, 'declaration')) return { file: declarations, wrapper: DECLARATIONS }
  const statements = parse(STATEMENTS.before + text + STATEMENTS.after)
  // A stray `}` may have closed the wrapper.
  if (statements.errors.length === 0 && statements.decls.length > 1)
    return { file: declarations, wrapper: DECLARATIONS }
  return { file: statements, wrapper: STATEMENTS }
}

function expects({ errors }: File, what: string): boolean {
  return errors.length > 0 && errors[0].message.startsWith(`expected ${what}`)
}

/** How much deeper than in its wrapper a fragment is to be indented. */
export function marginOf({ wrapper }: Fragment, text: string): number {
  return wrapper ? startOf(text).tabs - wrapper.level : 0
}

export function unwrap(printed: string, wrapper: Wrapper, text: string): string {
  const code = trim(printed.replace(wrapper.printed, ''))
  if (code === '') return text
  const { emptyLines, tabs } = startOf(text)
  return emptyLines + '\t'.repeat(tabs) + code + text.slice(text.trimEnd().length)
}

/** The white space before the first line of code, and that line's indentation. Spaces alone count as one tab. */
function startOf(text: string): { emptyLines: string; tabs: number } {
  const emptyLines = text.slice(0, text.lastIndexOf('\n', text.length - text.trimStart().length) + 1)
  const indentation = indentationOf(text.slice(emptyLines.length))
  return { emptyLines, tabs: indentation.replaceAll(' ', '').length || Math.min(indentation.length, 1) }
}
