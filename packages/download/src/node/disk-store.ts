// An entry is written under a name of its own and then renamed, so a reader sees all of it or none, a kill leaves
// only a draft, and runs need no locks: if two write one entry, they write the same.
import { randomUUID } from 'node:crypto'
import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { setImmediate as breathe } from 'node:timers/promises'
import type { Host } from '@gotc/loader'
import { messageOf, STORE_LAYOUT } from '@gotc/loader/internal'
import { Refusal } from '../refusal'
import type { ModuleStore } from '../store'

/** What a store holds. */
export interface StoreContents {
  /** The number of module versions whose files it has. A go.mod alone does not count. */
  readonly modules: number
  readonly bytes: number
}

/** The store never deletes a folder with another name. */
const ENTRY = /^[0-9a-f]{64}$/
const DRAFT = /^[0-9a-f]{64}\.[0-9a-f-]+\.tmp$/

/** A draft of this age belongs to no run that is still going. */
const ABANDONED_AFTER_MS = 60 * 60 * 1000

/** Other downloads must be heard from while a large module is written. */
const FILES_BETWEEN_BREATHS = 256

/** An editor warns before it changes such a file. Folders stay writable, so that the store is easy to remove. */
const READ_ONLY = 0o444

/** A store in a folder, which any number of processes may share. */
export class DiskModuleStore implements ModuleStore {
  readonly folder: string
  private isSwept = false

  constructor(folder: string) {
    this.folder = resolve(folder)
  }

  mount<Options extends Host>(host: Options): Options {
    return { ...host, env: { ...host.env, GOTC_MODULES: this.folder } }
  }

  async put(entry: string, files: ReadonlyMap<string, Uint8Array>): Promise<void> {
    const path = join(this.folder, entry)
    const draft = draftOf(path)
    try {
      this.sweep()
      await writeFiles(draft, files)
      renameSync(draft, path)
    } catch (error) {
      const isThere = existsSync(path)
      if (existsSync(draft)) rmSync(draft, { recursive: true, force: true })
      if (!isThere) throw new Refusal(`cannot write to ${this.folder}: ${messageOf(error).split(',')[0]}`)
    }
  }

  /** @throws If the folder exists and cannot be read. */
  contents(): StoreContents {
    const paths = this.named(ENTRY)
    const modules = paths.filter((path) => !existsSync(join(path, 'go.mod'))).length
    return { modules, bytes: [...paths, ...this.named(DRAFT)].reduce((total, path) => total + sizeOf(path), 0) }
  }

  /**
   * Removes every entry, and tells what they were.
   *
   * @throws If one cannot be removed.
   */
  clear(): StoreContents {
    const contents = this.contents()
    // An entry that is half removed must not pass for a whole one, nor a half removed draft become one.
    for (const path of [...this.named(ENTRY), ...this.named(DRAFT)]) discard(path)
    return contents
  }

  private sweep(): void {
    if (this.isSwept) return
    this.isSwept = true
    for (const path of this.named(DRAFT)) {
      const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()
      if (Date.now() - written > ABANDONED_AFTER_MS) discard(path)
    }
  }

  private named(pattern: RegExp): string[] {
    const folder = join(this.folder, STORE_LAYOUT)
    const names = existsSync(folder) ? readdirSync(folder) : []
    return names.filter((name) => pattern.test(name)).map((name) => join(folder, name))
  }
}

function draftOf(path: string): string {
  return `${path.replace(/\.[0-9a-f-]+\.tmp$/, '')}.${randomUUID()}.tmp`
}

/** Only the top is made with its parents. Should a draft be cleared away meanwhile, writing the rest of it fails. */
async function writeFiles(top: string, files: ReadonlyMap<string, Uint8Array>): Promise<void> {
  mkdirSync(top, { recursive: true })
  const made = new Set([top])
  const make = (folder: string): void => {
    if (made.has(folder)) return
    make(dirname(folder))
    mkdirSync(folder)
    made.add(folder)
  }
  let written = 0
  for (const [name, content] of files) {
    const path = join(top, name)
    make(dirname(path))
    writeFileSync(path, content, { flag: 'wx', mode: READ_ONLY })
    if (++written % FILES_BETWEEN_BREATHS === 0) await breathe()
  }
}

function discard(path: string): void {
  const doomed = draftOf(path)
  try {
    renameSync(path, doomed)
  } catch (error) {
    if (existsSync(path)) throw error
  }
  rmSync(doomed, { recursive: true, force: true })
}

function sizeOf(path: string): number {
  const stats = lstatSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.size ?? 0
  return readdirSync(path).reduce((total, name) => total + sizeOf(join(path, name)), 0)
}
