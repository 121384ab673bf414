// Values on disk, by key. Any number of threads and processes may share a store, without locks.
//
// An entry is a file named after its key: a checksum, then the value as `v8.serialize` writes it. The checksum covers the
// name too, so a damaged, cut or misplaced entry is a miss. An entry is written under another name and renamed, so that
// a reader sees all of it or none. A store that cannot be read or written only makes gotc slower.
import { createHash, randomUUID } from 'node:crypto'
import {
  appendFileSync,
  closeSync,
  fstatSync,
  futimesSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join, sep } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import type { Store } from '@gotc/project'
import { codeOf } from '../exit'
import { buildId } from '../version'
import { digestOf } from './digest'
import type { CacheSettings } from './settings'

const CHECKSUM_LENGTH = 32

/** Entries, and what an interrupted writer left. The store never deletes a file with another name. */
const OWN_NAME = /^[0-9a-f]{64}(\.[0-9a-f-]+\.tmp)?$/

/** An entry's time stamp tells when it was last used, to within this. */
const USE_RESOLUTION_MS = 60 * 60 * 1000

/** Trimming leaves this share of the limit free, so that the next runs need not trim again. */
const HEADROOM = 0.25

export interface StoredFile {
  readonly path: string
  readonly size: number
  readonly lastUsed: number
}

export class DiskStore implements Store {
  private readonly folder: string
  private readonly limitInBytes: number
  /** A line for each write, with its size. The sum tells when to trim, which saves listing the entries on each run. */
  private readonly ledger: string

  constructor({ folder, limitInBytes }: CacheSettings) {
    this.folder = join(folder, 'entries')
    this.limitInBytes = limitInBytes
    this.ledger = join(this.folder, 'ledger')
  }

  get(key: string): unknown {
    const name = nameOf(key)
    try {
      const entry = readAndTouch(this.folder + sep + name)
      const payload = entry.subarray(CHECKSUM_LENGTH)
      return checksum(name, payload).equals(entry.subarray(0, CHECKSUM_LENGTH)) ? deserialize(payload) : undefined
    } catch {
      return undefined
    }
  }

  set(key: string, value: unknown): void {
    const name = nameOf(key)
    const payload = serialize(value)
    const entry = Buffer.concat([checksum(name, payload), payload])
    const path = join(this.folder, name)
    const draft = `${path}.${randomUUID()}.tmp`
    try {
      mkdirSync(this.folder, { recursive: true })
      appendFileSync(this.ledger, `${entry.length}\n`)
      writeFileSync(draft, entry)
      renameSync(draft, path)
    } catch {
      attempt(() => rmSync(draft))
    }
  }

  /** If the store has outgrown its limit, removes the entries that were used longest ago. */
  trim(): void {
    attempt(() => {
      const written = sum(readFileSync(this.ledger, 'latin1').split('\n').map(Number))
      if (written <= this.limitInBytes) return
      const files = this.list().sort((a, b) => a.lastUsed - b.lastUsed)
      let size = sum(files.map((file) => file.size))
      for (const file of files) {
        if (size <= this.limitInBytes * (1 - HEADROOM)) break
        rmSync(file.path, { force: true })
        size -= file.size
      }
      writeFileSync(this.ledger, `${size}\n`)
    })
  }

  /** Throws if the folder exists and cannot be read. */
  list(): StoredFile[] {
    return namesIn(this.folder)
      .filter((name) => OWN_NAME.test(name))
      .flatMap((name) => {
        const path = join(this.folder, name)
        const stats = statSync(path, { throwIfNoEntry: false })
        return stats?.isFile() ? [{ path, size: stats.size, lastUsed: stats.mtimeMs }] : []
      })
  }

  /** Removes every entry and returns what they were. Throws if one cannot be removed. */
  clear(): StoredFile[] {
    const files = this.list()
    for (const { path } of files) rmSync(path, { force: true })
    rmSync(this.ledger, { force: true })
    return files
  }
}

function readAndTouch(path: string): Buffer {
  const descriptor = openSync(path, 'r')
  try {
    const { size, mtimeMs } = fstatSync(descriptor)
    if (Date.now() - mtimeMs > USE_RESOLUTION_MS) attempt(() => futimesSync(descriptor, new Date(), new Date()))
    // Not from Node's shared pool: views of it may be sent to a worker, which copies all that lies behind them.
    const bytes = Buffer.allocUnsafeSlow(size)
    return bytes.subarray(0, readSync(descriptor, bytes))
  } finally {
    closeSync(descriptor)
  }
}

/** Builds of gotc share no entry. */
function nameOf(key: string): string {
  return digestOf(buildId + key)
}

function checksum(name: string, payload: Uint8Array): Buffer {
  return createHash('sha256').update(name).update(payload).digest()
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return []
    throw error
  }
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

/** Does some housekeeping that nothing depends on. */
function attempt(chore: () => void): void {
  try {
    chore()
  } catch {
    // The store is read-only or full, or another run got there first.
  }
}
