import { basename } from 'node:path'
import type { Finding } from '@gotc/project'
import type { LineIndex } from '@gotc/syntax'
import { printable } from './printable'
import { shellWord, shortPath } from './wording'

const EXPLAINED_CODES: ReadonlySet<string> = new Set(['CannotInferTypeArgs', 'InvalidTypeArg'])

/** The command that explains a diagnostic, if there is more to say. Line directives do not apply to its place. */
export function explainCommand({ code, source }: Finding, lines: LineIndex, folder: string): string | undefined {
  const { name, pos } = source
  if (!EXPLAINED_CODES.has(code) || basename(name) === '<stdin>') return undefined
  return `gotc explain ${shellWord(`${printable(shortPath(name, folder))}:${lines.lineAt(pos)}:${lines.columnAt(pos)}`)}`
}
