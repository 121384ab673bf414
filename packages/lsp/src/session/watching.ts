import { OTHER_EXTENSIONS } from '@gotc/loader/internal'
import {
  type ClientCapabilities,
  DidChangeWatchedFilesNotification,
  type MessageConnection,
  RegistrationRequest,
  WatchKind,
} from 'vscode-languageserver'
import type { ServerOptions, Watcher } from '../options'
import type { Workspace } from '../workspace/workspace'

const WATCHERS = [
  { globPattern: '**/*.go' },
  { globPattern: `**/*.{${OTHER_EXTENSIONS}}` },
  { globPattern: '**/{go.mod,go.sum,go.work,go.work.sum,modules.txt,gotc.json}' },
  // An editor tells of a folder that was moved or deleted, and not of the files in it.
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
]

/** Learns of changes on the disk from the editor if it offers to watch, and else from the host's watcher. */
export class Watching {
  private needsOwn = false
  private watcher: Promise<Watcher> | undefined
  private watched = ''

  constructor(
    private readonly workspace: Workspace,
    private readonly createWatcher: ServerOptions['createWatcher'],
    private readonly onStirred: () => void,
  ) {}

  async start(connection: MessageConnection, client: ClientCapabilities): Promise<void> {
    this.needsOwn = !client.workspace?.didChangeWatchedFiles?.dynamicRegistration
    if (this.needsOwn) return
    const { method } = DidChangeWatchedFilesNotification
    const registrations = [{ id: method, method, registerOptions: { watchers: WATCHERS } }]
    await connection.sendRequest(RegistrationRequest.type, { registrations }).catch(() => {
      this.needsOwn = true
    })
  }

  /** Watches what the projects have read by now. */
  async update(): Promise<void> {
    if (!this.needsOwn || !this.createWatcher) return
    const isFirst = !this.watcher
    this.watcher ??= this.createWatcher()
    const watcher = await this.watcher
    const { footprint } = this.workspace
    await watcher.watch(footprint)
    if (isFirst) this.follow(watcher)
    // What was not watched until now may have changed since it was read.
    const watched = JSON.stringify(footprint)
    if (watched === this.watched) return
    this.watched = watched
    this.onStirred()
  }

  private async follow(watcher: Watcher): Promise<never> {
    for (;;) {
      await watcher.stirred()
      this.onStirred()
    }
  }
}
