import { parseKeepingDeclarations } from '@gotc/loader/internal'
import type { Draft, QuestionOptions, Snapshot } from '@gotc/project'
import type { File, Span } from '@gotc/syntax'
import type { Qualifier } from '@gotc/types'
import { snapshotHolding } from './subject'

/** The syntax of a file with its comments, whether or not it is in a package. */
export function treeOf(snapshot: Snapshot, path: string): File | undefined {
  const text = snapshot.text(path)
  return text === undefined ? undefined : parseKeepingDeclarations(path, text, { experiments: snapshot.experiments })
}

/** Facts about the declarations that touch a span of a file, or about all of them. No other body is checked. */
export async function draftOf(
  snapshot: Snapshot,
  path: string,
  span: Span | undefined,
  options?: QuestionOptions,
): Promise<Draft | undefined> {
  const home = snapshotHolding(snapshot, path)
  const file = treeOf(home, path)
  return file && home.draft(file, span ?? { pos: 0, end: file.text.length }, options)
}

/** Names other packages by their names, and the draft's own not at all. */
export function qualifierIn(draft: Draft): Qualifier {
  return (other) => (other === draft.package ? '' : other.name)
}
