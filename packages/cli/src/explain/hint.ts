import { basename } from 'node:path'
import type { Finding } from '../finding'
import { printable } from '../output/printable'
import { shortPath } from '../output/wording'

const EXPLAINED_CODES: ReadonlySet<string> = new Set(['CannotInferTypeArgs', 'InvalidTypeArg'])

/** The command that explains a diagnostic, if there is more to say. Line directives do not apply to its place. */
export function explainCommand(
  { code, source: { name, pos } }: Finding,
  text: string,
  folder: string,
): string | undefined {
  if (!EXPLAINED_CODES.has(code) || basename(name) === '<stdin>') return undefined
  const lines = text.slice(0, pos).split('\n')
  const place = `${printable(shortPath(name, folder))}:${lines.length}:${Buffer.byteLength(lines[lines.length - 1]) + 1}`
  return `gotc explain ${/^[\p{L}\p{N}_./:@+\\-]+$/u.test(place) ? place : `'${place.replaceAll("'", "'\\''")}'`}`
}
