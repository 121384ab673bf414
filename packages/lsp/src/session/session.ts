import type { QuestionOptions, Snapshot } from '@gotc/project'
import { textOf } from '@gotc/service'
import {
  type ClientCapabilities,
  DidChangeConfigurationNotification,
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
  ErrorCodes,
  ExecuteCommandRequest,
  InitializedNotification,
  type InitializeParams,
  type MessageConnection,
  MessageType,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver'
import { Board } from '../diagnostics/board'
import { Scheduler } from '../diagnostics/scheduler'
import { Sweep } from '../diagnostics/sweep'
import { FEATURES } from '../features/all'
import type { Question } from '../features/feature'
import type { ServerOptions } from '../options'
import { DECLARATIONS_SCHEME, isDeclarationsFile } from '../text/declarations'
import { type Document, Documents } from '../text/documents'
import { chooseEncoding } from '../text/lines'
import { FileView, View } from '../text/view'
import { logBug, showMessage } from '../transport/messages'
import { ownProgress, type Progress } from '../transport/progress'
import { readUserSettings } from '../workspace/settings'
import { Workspace } from '../workspace/workspace'
import { DOWNLOAD_COMMAND, Downloads } from './downloads'
import { customHandler, serveRequest } from './requests'
import { Watching } from './watching'

/** Is answered once all diagnostics are up to date. */
export const SETTLED_REQUEST = 'gotc/settled'

/** The protocol's name, from version 3.18, for reading a file that only the server has. */
const TEXT_REQUEST = 'workspace/textDocumentContent'

/** One editor, from its `initialize` on. Notifications change the workspace, and requests ask it. */
export class Session {
  readonly scheduler = new Scheduler({
    urgent: (signal) => this.sweep(signal, 'first'),
    idle: (signal) => this.catchUp(signal),
    failed: (error) => logBug(this.connection, error),
  })
  private readonly client: ClientCapabilities
  private readonly documents: Documents
  private readonly workspace: Workspace
  private readonly board: Board
  private readonly downloads: Downloads
  private readonly watching: Watching
  private readonly startProgress: (title: string) => Progress

  constructor(
    private readonly connection: MessageConnection,
    private readonly host: ServerOptions,
    { capabilities, workspaceFolders, rootUri, initializationOptions }: InitializeParams,
  ) {
    this.client = capabilities
    this.documents = new Documents(host)
    this.documents.encoding = chooseEncoding(capabilities.general?.positionEncodings)
    this.workspace = new Workspace(host, this.pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])))
    this.board = new Board(connection)
    this.startProgress = ownProgress(connection, Boolean(capabilities.window?.workDoneProgress))
    const rereadAll = (): void => this.reread('all')
    this.downloads = new Downloads(connection, this.workspace, host.download, this.startProgress, rereadAll)
    this.watching = new Watching(this.workspace, host.createWatcher, rereadAll)
    this.configure(initializationOptions)
    this.followEditor()
    this.serveRequests()
  }

  get capabilities(): ServerCapabilities {
    const own: ServerCapabilities = {
      positionEncoding: this.documents.encoding,
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      workspace: {
        workspaceFolders: { supported: true, changeNotifications: true },
        textDocumentContent: { schemes: [DECLARATIONS_SCHEME] },
      },
      ...(this.host.download && { executeCommandProvider: { commands: [DOWNLOAD_COMMAND] } }),
    }
    return Object.assign(own, ...FEATURES.map((it) => it.capabilitiesFor?.(this.client) || it.capabilities))
  }

  private followEditor(): void {
    const { connection, documents, workspace, scheduler } = this
    const edited = ({ file, text }: Document): void => {
      workspace.setText(file, text)
      scheduler.changed()
    }
    connection.onNotification(InitializedNotification.type, () => {
      this.watching.start(connection, this.client)
      scheduler.changed()
    })
    connection.onNotification(DidOpenTextDocumentNotification.type, ({ textDocument: { uri, version, text } }) =>
      edited(documents.open(uri, version, text)),
    )
    connection.onNotification(
      DidChangeTextDocumentNotification.type,
      ({ textDocument: { uri, version }, contentChanges }) => edited(documents.change(uri, version, contentChanges)),
    )
    connection.onNotification(DidCloseTextDocumentNotification.type, ({ textDocument: { uri } }) => {
      const file = documents.fileOf(uri)
      documents.close(file)
      workspace.close(file)
      scheduler.changed()
    })
    connection.onNotification(DidSaveTextDocumentNotification.type, ({ textDocument }) =>
      this.reread(this.pathsOf([textDocument])),
    )
    connection.onNotification(DidChangeWatchedFilesNotification.type, ({ changes }) =>
      this.reread(this.pathsOf(changes)),
    )
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
      workspace.changeFolders(this.pathsOf(added), this.pathsOf(removed))
      scheduler.changed()
    })
    connection.onNotification(DidChangeConfigurationNotification.type, ({ settings }) => {
      // Some editors send nothing here, and mean no change to what they gave at the start.
      if (Object.keys(Object(settings)).length === 0) return
      this.configure(settings)
      scheduler.changed()
    })
  }

  private serveRequests(): void {
    const { connection, host } = this
    const handlers = [
      ...FEATURES.flatMap((feature) => feature.handlers),
      ...Object.entries(host.requests ?? {}).map(([method, answer]) => customHandler(method, answer)),
    ]
    for (const handler of handlers) serveRequest(connection, handler, (options) => this.question(options))
    connection.onRequest(TEXT_REQUEST, ({ uri }: { uri: string }) => {
      const file = this.documents.fileOf(uri)
      const text = textOf(this.workspace.buildOf(file).project.snapshot, file)
      if (isDeclarationsFile(file) && text !== undefined) return { text }
      throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not the server's`)
    })
    connection.onRequest(SETTLED_REQUEST, () => this.scheduler.settled())
    connection.onRequest(ExecuteCommandRequest.type, ({ command }) => {
      if (command === DOWNLOAD_COMMAND && host.download) return this.downloads.fetch(this.workspace.activeBuilds())
      throw new ResponseError(ErrorCodes.InvalidParams, `there is no command ${command}`)
    })
  }

  private question(options: QuestionOptions): Question {
    const { documents, workspace, client } = this
    return {
      view: (uri) => {
        const file = documents.fileOf(uri)
        return new FileView(file, workspace.buildOf(file).project.snapshot, options, client, documents)
      },
      views: () => workspace.allBuilds().map(({ project }) => this.viewOf(project.snapshot, options)),
      settings: workspace.settings,
      warn: (message) => showMessage(this.connection, MessageType.Warning, message),
    }
  }

  private readonly viewOf = (snapshot: Snapshot, options: QuestionOptions): View =>
    new View(snapshot, options, this.client, this.documents)

  private async catchUp(signal: AbortSignal): Promise<void> {
    this.workspace.tidy()
    this.downloads.offer()
    const watch = (): void => void this.watching.update().catch((error) => logBug(this.connection, error))
    watch()
    await this.sweep(signal, 'rest')
    // Only now have the rules read the folders of embedded files.
    if (this.workspace.hasBuildRules) watch()
  }

  private async sweep(signal: AbortSignal, part: 'first' | 'rest'): Promise<void> {
    const { workspace, documents, board, viewOf } = this
    const progress = this.startProgress('Checking packages')
    const sweep = new Sweep({ workspace, documents, board, viewOf }, { signal, onProgress: progress.report })
    await sweep[part]().finally(() => void progress.end())
  }

  private configure(given: unknown): void {
    const { settings, complaints } = readUserSettings(given)
    this.workspace.configure(settings)
    for (const message of complaints) showMessage(this.connection, MessageType.Warning, message)
  }

  private reread(paths: readonly string[] | 'all'): void {
    // A new go.mod or go.work may move files to another project, though no project has read it.
    const mayRegroup = paths !== 'all' && paths.some((path) => /go\.(mod|work)$/.test(path))
    if (this.workspace.reread(paths) || mayRegroup) this.scheduler.changed()
  }

  private pathsOf(items: readonly { readonly uri: string }[]): string[] {
    return items.flatMap(({ uri }) => this.documents.findFile(uri) ?? [])
  }
}
