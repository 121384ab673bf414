import {
  type MessageConnection,
  type ProgressToken,
  WorkDoneProgress,
  type WorkDoneProgressBegin,
  WorkDoneProgressCreateRequest,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from 'vscode-languageserver'

/** Work that ends sooner is not shown, and longer work is reported at most this often. */
const QUIET_MS = 300

/** Shows how far some work is, once it has taken a while. */
export class Progress {
  private shown: Promise<ProgressToken | undefined> | undefined
  private nextReport = Date.now() + QUIET_MS
  /** It must not fall, though each phase of the work counts anew. */
  private percentage = 0

  /** @param token Gives the editor's name for the work, or `undefined` if it shows none. */
  constructor(
    private readonly connection: MessageConnection,
    private readonly title: string,
    private readonly token: () => Promise<ProgressToken | undefined>,
  ) {}

  readonly report = (done: number, total: number, latest: string): void => {
    if (Date.now() < this.nextReport) return
    this.nextReport = Date.now() + QUIET_MS
    this.percentage = Math.max(this.percentage, Math.floor((100 * done) / Math.max(total, 1)))
    const state = { message: `${done}/${total} ${latest}`, percentage: this.percentage }
    const value = this.shown ? { kind: 'report' as const } : { kind: 'begin' as const, title: this.title }
    this.shown ??= this.token()
    this.shown.then((token) => this.send(token, { ...value, ...state }))
  }

  async end(): Promise<void> {
    this.send(await this.shown, { kind: 'end' })
  }

  private send(
    token: ProgressToken | undefined,
    value: WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd,
  ): void {
    if (token !== undefined) this.connection.sendProgress(WorkDoneProgress.type, token, value)
  }
}

/** Gives what starts the progress of work that the server does of its own accord. */
export function ownProgress(connection: MessageConnection, isShown: boolean): (title: string) => Progress {
  let count = 0
  async function createToken(): Promise<ProgressToken | undefined> {
    if (!isShown) return undefined
    const token = `gotc-${++count}`
    return connection.sendRequest(WorkDoneProgressCreateRequest.type, { token }).then(
      () => token,
      () => undefined,
    )
  }
  return (title) => new Progress(connection, title, createToken)
}
