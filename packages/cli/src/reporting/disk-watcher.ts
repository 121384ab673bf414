import { realpathSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { otherKindOf } from '@gotc/loader/internal'
import type { Footprint } from '@gotc/project'
import Watchpack from 'watchpack'

/** An editor saves in several steps, and a formatter or a checkout touches many files. */
const SETTLE_MS = 50

/** The system watches a folder and not its path, and may say nothing when a copy takes its place. */
const REPLACEMENT_POLL_MS = 1000

/** Tells when something within a footprint may have changed. */
export class DiskWatcher {
  private watchpack: InstanceType<typeof Watchpack> | undefined
  private known: ReadonlySet<string> = new Set()
  private assetFolders: ReadonlySet<string> = new Set()
  private signature = ''
  private poll: NodeJS.Timeout | undefined
  private isStirred = false
  private wake = (): void => {}

  /** Opens all anew, unless the same paths lead to the same folders as last time. */
  async watch({ folders, paths, assetFolders }: Footprint): Promise<void> {
    this.assetFolders = new Set(assetFolders)
    const identities = String(folders.map(identityOf))
    const signature = JSON.stringify([folders, identities, paths])
    if (signature === this.signature) return
    this.signature = signature
    this.known = new Set([...folders, ...paths, ...paths.map(linkTarget)])
    clearInterval(this.poll)
    this.poll = setInterval(() => String(folders.map(identityOf)) === identities || this.stir(), REPLACEMENT_POLL_MS)

    this.watchpack?.close()
    const watchpack = new Watchpack({ depth: 0 })
    this.watchpack = watchpack
    watchpack.on('change', (path, _time, _cause, kind) => this.notice(path, kind))
    watchpack.on('remove', (path) => this.notice(path, undefined))
    watchpack.watch([...this.known])
    await new Promise<void>((resolve) => watchpack.once('ready', resolve))
  }

  /** Waits until there has been an event since the last call. */
  async stirred(): Promise<void> {
    if (!this.isStirred) {
      await new Promise<void>((resolve) => {
        this.wake = resolve
      })
    }
    await sleep(SETTLE_MS)
    this.isStirred = false
  }

  private notice(path: string, kind: string | undefined): void {
    const name = basename(path)
    const isSource = name.endsWith('.go') || otherKindOf(name) || name === 'go.mod' || kind?.endsWith('-dir')
    if (this.known.has(path) || this.assetFolders.has(dirname(path)) || (isSource && !/^[._]/.test(name))) this.stir()
  }

  private stir(): void {
    this.isStirred = true
    this.wake()
  }
}

function identityOf(folder: string): string | undefined {
  try {
    const { ino, birthtimeMs } = statSync(folder)
    return `${ino} ${birthtimeMs}`
  } catch {
    return undefined
  }
}

function linkTarget(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}
