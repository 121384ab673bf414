import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { cacheFolder } from '@gotc/loader/node'
import type { ReadOnlyFolder } from '@gotc/lsp'

/** Editors open only files, so the declarations of standard packages are written to the cache's folder. */
export function declarationsFolder(): ReadOnlyFolder {
  const dir = join(cacheFolder(process.env) ?? join(tmpdir(), 'gotc'), 'declarations')
  return {
    dir,
    write(name, text): void {
      const path = join(dir, name)
      if (existsSync(path) && readFileSync(path, 'utf8') === text) return
      mkdirSync(dirname(path), { recursive: true })
      const draft = `${path}.${randomUUID()}.tmp`
      writeFileSync(draft, text, { mode: 0o444, flag: 'wx' })
      renameSync(draft, path)
    },
  }
}
