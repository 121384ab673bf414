import { applyFixes } from '@gotc/analysis'
import type { Finding, QuestionOptions, Snapshot } from '@gotc/project'
import { applyEdits, Rewriter } from '@gotc/rewrite'
import { parseFile } from '@gotc/syntax'
import { unitOf } from '../focus/unit'
import { missingImport } from './imports'

/**
 * A file's text without the imports that `errors` call unused or, if there are none, with those that they show to be
 * missing. An import is added only if no other package could be meant. Nothing is regrouped.
 */
export async function mendImports(
  snapshot: Snapshot,
  path: string,
  errors: readonly Finding[],
  options: QuestionOptions,
): Promise<string> {
  const text = snapshot.text(path) ?? ''
  const places = errors.flatMap(({ code, source }) => (code === 'UnusedImport' ? source.pos : []))
  if (places.length > 0) {
    const { experiments } = snapshot
    const file = parseFile(path, text, { experiments })
    const rewriter = new Rewriter(file, { experiments })
    for (const spec of file.imports) if (places.some((at) => spec.pos <= at && at < spec.end)) rewriter.delete(spec)
    return applyEdits(text, rewriter.edits())
  }
  const unit = errors.some(({ code }) => code === 'UndeclaredName') ? await unitOf(snapshot, path, options) : undefined
  const certain = errors.flatMap((error) => {
    const remedies = unit ? missingImport(snapshot, unit, error) : []
    return remedies.length === 1 ? { message: remedies[0].title, edits: remedies[0].edits[0].edits } : []
  })
  return applyFixes(text, certain).text
}
