import type { Snapshot } from '@gotc/project'
import { snapshotHolding } from '../focus/subject'
import { declarationsText } from './declarations-text'

const DECLARATIONS_FILE = /^\$GOROOT\/api\/(.+)\.go$/

/** With no GOROOT, the file that a package's names lead to. It is on no disk, and its name is not an absolute path. */
export function declarationsFileOf(packagePath: string): string {
  return `$GOROOT/api/${packagePath}.go`
}

/**
 * The text that the offsets of a location refer to. Beside the snapshot's files, it knows the read-only ones that stand
 * for standard packages when there is no GOROOT, such as `$GOROOT/api/net/http.go`.
 */
export function textOf(snapshot: Snapshot, file: string): string | undefined {
  const path = DECLARATIONS_FILE.exec(file)?.[1]
  if (path !== undefined) {
    const pkg = snapshot.embedded(path)
    // What is in `unsafe` cannot be declared in Go.
    return pkg && path !== 'unsafe' ? declarationsText(pkg) : undefined
  }
  return snapshotHolding(snapshot, file).text(file)
}
