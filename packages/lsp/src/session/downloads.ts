import type { MissingModule } from '@gotc/loader'
import { messageOf } from '@gotc/loader/internal'
import {
  type MessageConnection,
  MessageType,
  ShowMessageRequest,
  type ShowMessageRequestParams,
} from 'vscode-languageserver'
import type { ServerOptions } from '../options'
import { showMessage } from '../transport/messages'
import type { Progress } from '../transport/progress'
import type { Build, Workspace } from '../workspace/workspace'

export const DOWNLOAD_COMMAND = 'gotc.download'

const DOWNLOAD = { title: 'Download' }

/** Missing modules are offered, once each. Only the user's answer or command fetches them. */
export class Downloads {
  private readonly offered = new Set<string>()
  private latest: Promise<void> = Promise.resolve()

  constructor(
    private readonly connection: MessageConnection,
    private readonly workspace: Workspace,
    private readonly download: ServerOptions['download'],
    private readonly startProgress: (title: string) => Progress,
    private readonly onFetched: () => void,
  ) {}

  offer(): void {
    for (const build of this.workspace.activeBuilds()) {
      const { missing } = build.project.snapshot.graph
      const names = missing.map(({ path, version }) => `${path}@${version}`)
      if (names.every((name) => this.offered.has(name))) continue
      for (const name of names) this.offered.add(name)
      const message = `${subjectOf(missing)} not downloaded, so ${build.scope.dir} is not checked in full.`
      if (!this.download) showMessage(this.connection, MessageType.Warning, message)
      else {
        const offer: ShowMessageRequestParams = {
          type: MessageType.Warning,
          message,
          actions: [DOWNLOAD, { title: 'Not now' }],
        }
        this.connection.sendRequest(ShowMessageRequest.type, offer).then(
          (choice) => (choice?.title === DOWNLOAD.title ? this.fetch([build]) : undefined),
          () => showMessage(this.connection, MessageType.Warning, `${message} Run gotc download.`),
        )
      }
    }
  }

  /** One download at a time. */
  fetch(builds: readonly Build[]): Promise<void> {
    this.latest = this.latest.then(async () => {
      const progress = this.startProgress('Downloading modules')
      const complaints: string[] = []
      try {
        for (const { scope } of builds) {
          const options = { ...this.workspace.optionsOf(scope), onProgress: progress.report }
          complaints.push(...((await this.download?.(scope.patterns, options)) ?? []).map(({ message }) => message))
        }
      } catch (error) {
        complaints.push(messageOf(error))
      }
      progress.end()
      const more = complaints.length > 1 ? ` (and ${complaints.length - 1} more)` : ''
      if (complaints.length > 0)
        showMessage(this.connection, MessageType.Error, `The download failed: ${complaints[0]}${more}`)
      this.onFetched()
    })
    return this.latest
  }
}

function subjectOf(missing: readonly MissingModule[]): string {
  const [{ path }] = missing
  return missing.length === 1 ? `The module ${path} is` : `${missing.length} modules (${path} and others) are`
}
