import { randomUUID } from 'node:crypto'
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { cacheFolder } from '@gotc/loader/node'
import type { ReadOnlyFolder } from '@gotc/lsp'

/** Editors open only files, so the declarations of standard packages are written to the cache's folder. */
export function declarationsFolder(): ReadOnlyFolder {
  const dir = folderPath()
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

/** Gives how many files it removed. The cache may lie among a user's own files, so only read-only Go files go. */
export function clearDeclarations(dir = folderPath()): number {
  if (!lstatSync(dir, { throwIfNoEntry: false })?.isDirectory()) return 0
  let count = 0
  for (const name of readdirSync(dir)) {
    const path = join(dir, name)
    const stats = lstatSync(path)
    if (stats.isFile() && (stats.mode & 0o222) === 0 && /\.go(?:\.[\w-]+\.tmp)?$/.test(name)) {
      rmSync(path)
      count++
    } else count += clearDeclarations(path)
  }
  if (readdirSync(dir).length === 0) rmdirSync(dir)
  return count
}

function folderPath(): string {
  return join(cacheFolder(process.env) ?? join(tmpdir(), 'gotc'), 'declarations')
}
