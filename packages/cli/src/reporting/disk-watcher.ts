import { realpathSync } from 'node:fs'
import { basename } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Footprint } from '@gotc/project'
import Watchpack from 'watchpack'

/** An editor saves in several steps, and a formatter or a checkout touches many files. */
const SETTLE_MS = 50

/** Tells when something within a footprint may have changed. */
export class DiskWatcher {
  private readonly watchpack = new Watchpack({ depth: 0 })
  private known: ReadonlySet<string> = new Set()
  private isStirred = false
  private wake = (): void => {}

  constructor() {
    this.watchpack.on('change', (path, _time, _cause, kind) => this.notice(path, kind))
    this.watchpack.on('remove', (path) => this.notice(path, undefined))
  }

  /** Replaces what is watched. */
  async watch({ folders, paths }: Footprint): Promise<void> {
    const known = new Set([...folders, ...paths, ...paths.map(linkTarget)])
    if (known.size === this.known.size && [...known].every((path) => this.known.has(path))) return
    this.known = known
    const ready = new Promise<void>((resolve) => this.watchpack.once('ready', resolve))
    this.watchpack.watch([...known])
    await ready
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
    const isSource = name.endsWith('.go') || name === 'go.mod' || kind?.endsWith('-dir')
    if (!this.known.has(path) && (!isSource || /^[._]/.test(name))) return
    this.isStirred = true
    this.wake()
  }
}

function linkTarget(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}
