import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** What GitHub takes paths from: the nearest folder at or above `folder` that has `.git`, else `folder`. */
export function repositoryRoot(folder: string): string {
  for (let dir = folder; ; dir = dirname(dir)) {
    if (existsSync(join(dir, '.git'))) return dir
    if (dirname(dir) === dir) return folder
  }
}
