import { format } from '@gotc/format'
import { Paths } from '@gotc/loader/internal'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import { organizeImports as organized, RewriteError, type TextEdit } from '@gotc/rewrite'
import { type File, parseFile } from '@gotc/syntax'
import { catalogIn } from '../importable/reach'
import { editsBetween } from './difference'

/** The edits that format a file as gofmt does, but keep CRLF line endings. There are none if it has syntax errors. */
export async function formatFile(snapshot: Snapshot, path: string, options?: QuestionOptions): Promise<TextEdit[]> {
  options?.signal?.throwIfAborted()
  const text = snapshot.text(path)
  return text === undefined ? [] : editsBetween(text, formatted(text, snapshot))
}

/**
 * The edits that remove a file's unused imports, add the missing ones, and group and sort them all. The code below the
 * imports stays as it is. There are none if it has syntax errors.
 */
export async function organizeImports(
  snapshot: Snapshot,
  path: string,
  options?: QuestionOptions,
): Promise<TextEdit[]> {
  options?.signal?.throwIfAborted()
  const source = snapshot.text(path)
  if (source === undefined) return []
  const { experiments, graph, host } = snapshot
  const dir = new Paths(host.fileSystem.pathStyle).parent(path)
  const neighbours = graph.packages.filter((node) => node.dir === dir)
  const outlineOf = (file: string): File =>
    parseFile(file, snapshot.text(file) ?? '', { comments: false, skipFunctionBodies: true, experiments })
  try {
    const { text, errors } = organized(source, {
      experiments,
      path: (neighbours.find(({ forTest }) => forTest === undefined) ?? neighbours.at(0))?.path,
      siblings: () => [...new Set(neighbours.flatMap(({ files }) => files))].map(outlineOf),
      catalog: catalogIn(snapshot, dir),
    })
    return errors.length > 0 ? [] : editsBetween(source, withFormattedImports(text, snapshot))
  } catch (error) {
    if (error instanceof RewriteError) return []
    throw error
  }
}

function formatted(source: string, { experiments }: Snapshot): string {
  const { text, errors } = format(source, { experiments })
  if (errors.length > 0) return source
  return /^[^\n]*\r\n/.test(source) ? text.replace(/\r?\n/g, '\r\n') : text
}

function withFormattedImports(text: string, snapshot: Snapshot): string {
  const last = parseFile('', text, { importsOnly: true }).decls.at(-1)
  if (last === undefined) return text
  return formatted(text.slice(0, last.end), snapshot).trimEnd() + text.slice(last.end)
}
