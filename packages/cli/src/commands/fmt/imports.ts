// `--imports`. It needs the loader and the embedded library, so it is in the core's bundle and not the formatter's.
import { join } from 'node:path'
import type { Host } from '@gotc/loader'
import { nodeHost } from '@gotc/loader/node'
import { organizeImports } from '@gotc/rewrite'
import { Importable } from '@gotc/service/internal'
import { type File, parseFile } from '@gotc/syntax'

/** Gives the text of a file in some folder with its imports put right. A text with syntax errors stays as it is. */
export type Organizer = (source: string, dir: string) => string

export function importOrganizer(experiments: readonly string[] = []): Organizer {
  const host = nodeHost()
  const importable = new Importable(host, experiments)
  let last: { dir: string; files: File[] } | undefined
  return (source, dir) =>
    organizeImports(source, {
      experiments,
      siblings(): File[] {
        if (last?.dir !== dir) last = { dir, files: filesIn({ ...host, dir }, experiments) }
        return last.files
      },
      get catalog() {
        return importable.from(dir)
      },
      get path() {
        return importable.pathOf(dir)
      },
    }).text
}

/** For every platform, tests included. One that cannot be read is reported if it is to be formatted itself. */
function filesIn({ fileSystem, dir }: Host, experiments: readonly string[]): File[] {
  const names = (fileSystem.readDirectory(dir) ?? [])
    .map(({ name }) => name)
    .filter((name) => /^[^._].*\.go$/.test(name))
  return names.sort().flatMap((name) => {
    try {
      const bytes = fileSystem.readFile(join(dir, name)) ?? ''
      return parseFile(name, bytes, { comments: false, skipFunctionBodies: true, allErrors: true, experiments })
    } catch {
      return []
    }
  })
}
