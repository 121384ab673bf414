import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'

type Fail = (path: string, error: unknown) => void

/** The files that paths stand for, each once and in order. `./a/...` is taken for `./a`, as Go's users expect. */
export function findFiles(paths: readonly string[], folder: string, fail: Fail): string[] {
  const files = new Set<string>()
  for (const given of paths) {
    const path = resolve(folder, given.replace(/(^|[/\\])\.\.\.$/, '$1.'))
    try {
      if (!existsSync(path)) throw new Error('no such file or directory')
      const stats = statSync(path)
      if (stats.isDirectory()) addFilesBelow(path, files, fail)
      else if (stats.isFile()) files.add(path)
      else throw new Error('it is not a regular file')
    } catch (error) {
      fail(path, error)
    }
  }
  return [...files].sort()
}

/** Links are not followed: they may lead out of the folder, or in a circle. */
function addFilesBelow(folder: string, files: Set<string>, fail: Fail): void {
  let entries: Dirent[] = []
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    fail(folder, error)
  }
  for (const entry of entries) {
    const { name } = entry
    if (name.startsWith('.')) continue
    if (entry.isFile() && name.endsWith('.go')) files.add(join(folder, name))
    if (entry.isDirectory() && name !== 'vendor' && name !== 'testdata') addFilesBelow(join(folder, name), files, fail)
  }
}
