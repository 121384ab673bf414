// A new text is written beside its file and renamed, so that whatever happens the file has one of the two texts.
import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { codeOf } from '../exit'

const fsync = promisify(fs.fsync)

export function replaceFile(pathOrLink: string, text: string): void {
  const draft = new Draft(pathOrLink)
  try {
    fs.fsyncSync(draft.write(text))
    draft.commit()
  } finally {
    draft.discard()
  }
}

/** The same, but other work goes on while the disk is waited for. It fails if the file no longer has the old bytes. */
export async function replaceUnchangedFile(pathOrLink: string, old: Uint8Array, text: string): Promise<void> {
  const draft = new Draft(pathOrLink)
  try {
    await fsync(draft.write(text))
    if (!fs.readFileSync(draft.path).equals(old)) throw new Error('it has changed since it was read')
    draft.commit()
  } finally {
    draft.discard()
  }
}

/** Only root can give a file away, and anyone else only to a group that they are in. */
function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    if (process.getuid) fs.fchownSync(descriptor, process.getuid() === 0 ? uid : -1, gid)
  } catch (error) {
    if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(String(codeOf(error)))) throw error
  }
}

class Draft {
  readonly path: string
  private readonly stats: fs.Stats
  private readonly temporary: string
  private readonly descriptor: number
  private isOpen = true
  private isCommitted = false

  constructor(pathOrLink: string) {
    this.path = fs.realpathSync.native(pathOrLink)
    this.stats = fs.statSync(this.path)
    // A rename would get past the file's own permissions.
    fs.accessSync(this.path, fs.constants.W_OK)
    if ((this.stats.mode & 0o222) === 0) throw new Error('it is read-only')
    // Go ignores names that start with a dot, should this one ever be left behind.
    this.temporary = join(dirname(this.path), `.gotc-${randomUUID()}.tmp`)
    this.descriptor = fs.openSync(this.temporary, 'wx', 0o600)
  }

  /** Gives the descriptor, which is yet to be synced. */
  write(text: string): number {
    const { descriptor, stats } = this
    fs.writeFileSync(descriptor, text)
    keepOwner(descriptor, stats)
    fs.fchmodSync(descriptor, stats.mode)
    return descriptor
  }

  commit(): void {
    this.close()
    fs.renameSync(this.temporary, this.path)
    this.isCommitted = true
  }

  discard(): void {
    try {
      this.close()
    } finally {
      if (!this.isCommitted) fs.rmSync(this.temporary, { force: true })
    }
  }

  private close(): void {
    if (!this.isOpen) return
    this.isOpen = false
    fs.closeSync(this.descriptor)
  }
}
