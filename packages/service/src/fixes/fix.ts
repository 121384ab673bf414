import type { Finding } from '@gotc/project'
import { RewriteError, Rewriter } from '@gotc/rewrite'
import type { File } from '@gotc/syntax'
import type { Unit } from '../focus/unit'
import type { FileEdit } from '../places'

/** A change that would do away with a finding. */
export interface QuickFix {
  readonly title: string
  readonly finding: Finding
  readonly edits: readonly FileEdit[]
}

export type Remedy = Omit<QuickFix, 'finding'>

/** Gives nothing if the change cannot be written there, as when it needs a type that another package does not export. */
export function rewritten(
  title: string,
  { package: pkg, files }: Unit,
  file: File,
  experiments: readonly string[],
  change: (rewriter: Rewriter) => unknown,
): Remedy[] {
  try {
    const rewriter = new Rewriter(file, { package: pkg, files, experiments })
    change(rewriter)
    return [{ title, edits: [{ file: file.fileName, edits: rewriter.edits() }] }]
  } catch (error) {
    if (error instanceof RewriteError) return []
    throw error
  }
}
