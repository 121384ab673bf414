import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'

/** Writes beside the file and renames, so that whatever happens the file has either its old text or its new one. */
export function replaceFile(pathOrLink: string, text: string): void {
  const path = fs.realpathSync(pathOrLink)
  const { mode, uid, gid } = fs.statSync(path)
  // A rename would get past the file's own permissions.
  fs.accessSync(path, fs.constants.W_OK)
  if ((mode & 0o222) === 0) throw new Error('it is read-only')
  // Go ignores names that start with a dot, should this one ever be left behind.
  const temporary = join(dirname(path), `.gotc-${randomUUID()}.tmp`)
  const descriptor = fs.openSync(temporary, 'wx', 0o600)
  try {
    try {
      fs.writeFileSync(descriptor, text)
      if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid)
      fs.fchmodSync(descriptor, mode)
      fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    fs.renameSync(temporary, path)
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}
