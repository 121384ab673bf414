import { type OtherKind, otherKindOf } from '../constraints/file-kinds'
import { isHidden, nameMatches } from '../constraints/file-name'
import { constraintsHold } from '../constraints/select'
import type { Catalog } from './catalog'

/** The files of a package's folder that the checker does not see, as `go list` sorts them. */
export function otherFilesIn(catalog: Catalog, dir: string): { otherFiles: string[]; ignoredFiles: string[] } {
  const { reader, headers, tags } = catalog
  const { main, tests } = catalog.sourcesIn(dir)
  const groups = [main, tests.inPackage, tests.external]
  const known = new Set(groups.flatMap(({ files, problems }) => [...files, ...problems.map(({ file }) => file)]))

  function isSelected(name: string, path: string, kind: OtherKind): boolean {
    if (!nameMatches(name, tags) || (kind === 'c-assembly' && main.cgoFiles.size === 0)) return false
    return kind === 'object' || constraintsHold(headers.of(path), tags) === true
  }

  const otherFiles: string[] = []
  const ignoredFiles: string[] = []
  for (const entry of reader.list(dir)) {
    const { name } = entry
    const kind = otherKindOf(name)
    if (isHidden(name) || !(kind || name.endsWith('.go'))) continue
    const path = reader.paths.join(dir, name)
    if (known.has(path) || (entry.kind === 'symlink' ? reader.kindOf(path) : entry.kind) !== 'file') continue
    if (!kind || !isSelected(name, path, kind)) ignoredFiles.push(path)
    // Without cgo, Go takes no notice of C at all.
    else if (kind !== 'c' || tags.has('cgo')) otherFiles.push(path)
  }
  return { otherFiles, ignoredFiles }
}
