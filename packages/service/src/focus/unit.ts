import type { Info } from '@gotc/checker'
import type { CheckedPackage } from '@gotc/loader'
import type { QuestionOptions, Snapshot } from '@gotc/project'
import type { File } from '@gotc/syntax'
import type { Package, Qualifier } from '@gotc/types'

/** A checked file, with the facts of its package. */
export interface Unit extends Pick<CheckedPackage, 'node' | 'files' | 'diagnostics'> {
  readonly file: File
  readonly package: Package
  readonly info: Info
  /** Names other packages by their names, and this one not at all. */
  readonly qualifier: Qualifier
}

/** There is none for a file that is left out of the build. */
export async function unitOf(snapshot: Snapshot, path: string, options?: QuestionOptions): Promise<Unit | undefined> {
  const [node] = snapshot.packagesOf(path)
  const checked = node && (await snapshot.checked(node.id, options))
  return checked && unitIn(checked, path)
}

export function unitIn(
  { node, files, package: pkg, info, diagnostics }: CheckedPackage,
  path: string,
): Unit | undefined {
  const file = files.find(({ fileName }) => fileName === path)
  if (!file || !pkg || !info) return undefined
  return { node, files, file, package: pkg, info, diagnostics, qualifier: (other) => (other === pkg ? '' : other.name) }
}
