import { isHidden } from '../constraints/file-name'
import type { FileReader } from '../files/file-reader'
import { hasModFile } from '../modules/module-tree'

/** The roots of the modules at and below `start`, in order, but for those in hidden, testdata, vendor and excluded folders. */
export function modulesWithin(reader: FileReader, start: string, isExcluded: (dir: string) => boolean): string[] {
  const excludes = !isExcluded(start)
  const found: string[] = []
  const pending = [start]
  for (let dir = pending.pop(); dir !== undefined; dir = pending.pop()) {
    if ((excludes && isExcluded(dir)) || !reader.canList(dir)) continue
    if (hasModFile(reader, dir)) found.push(dir)
    for (const { name, kind } of reader.list(dir).toReversed()) {
      const isPassedOver = isHidden(name) || name === 'testdata' || name === 'vendor'
      if (kind === 'directory' && !isPassedOver) pending.push(reader.paths.join(dir, name))
    }
  }
  return found
}
