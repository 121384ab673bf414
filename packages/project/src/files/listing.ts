import type { DirectoryEntry } from '@gotc/loader'
import { isHidden, otherKindOf } from '@gotc/loader/internal'

/** Equal for two listings of a folder that loading cannot tell apart. Logs, binaries and swap files do not count. */
export function summaryOf(entries: readonly DirectoryEntry[]): string {
  const names = entries.flatMap(({ name, kind }) => {
    const isGo = kind !== 'directory' && name.endsWith('.go')
    // A folder with only hidden Go files is refused in other words than one with none.
    if (isHidden(name)) return isGo ? 'go' : []
    if (isGo) return ['go', `${kind}:${name}`]
    return kind === 'directory' || name === 'go.mod' || otherKindOf(name) ? `${kind}:${name}` : []
  })
  return [...new Set(names)].sort().join('/')
}

/** Equal only for listings with the same entries. Any file can be embedded. */
export function inventoryOf(entries: readonly DirectoryEntry[]): string {
  return entries
    .map(({ name, kind }) => `${kind}:${name}`)
    .sort()
    .join('/')
}
