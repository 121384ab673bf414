import { LSPClient, type LSPClientExtension } from '@codemirror/lsp-client'
import type * as lsp from 'vscode-languageserver-protocol'
import { INSPECT_REQUEST, type Inspection } from '../../workspace/inspection'
import type { Workspace } from '../../workspace/workspace'
import { GuardedWorker, type ServerWorker } from './guarded-worker'
import { type FilesHost, OpenFiles } from './open-files'
import {
  type Fix,
  type Location,
  locationOf,
  type Problem,
  protocolRange,
  type Range,
  ROOT_URI,
  stretchOf,
  uriOf,
} from './places'
import { sanitizeHTML } from './sanitize'

export interface CheckerHost extends FilesHost {
  startWorker(): ServerWorker
  onFailure(failure: string): void
}

/** The guard stops a worker long before this, and a slow network must not count. */
const CLIENT_TIMEOUT_MS = 24 * 60 * 60 * 1000

const CAPABILITIES: lsp.ClientCapabilities = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  },
}

/** The page's side of the language server. An answer is `undefined` if there is none, or the code has changed since. */
export class Checker {
  readonly client: LSPClient
  private readonly files: OpenFiles
  private readonly published = new Map<string, readonly lsp.Diagnostic[]>()
  private worker: GuardedWorker | undefined
  private workspace: Workspace | undefined

  constructor(private readonly host: CheckerHost) {
    const extension: LSPClientExtension = {
      clientCapabilities: CAPABILITIES,
      notificationHandlers: {
        'textDocument/publishDiagnostics': (_client, { uri, diagnostics }: lsp.PublishDiagnosticsParams): boolean => {
          this.published.set(uri, diagnostics)
          return true
        },
      },
    }
    this.client = new LSPClient({
      rootUri: ROOT_URI,
      timeout: CLIENT_TIMEOUT_MS,
      sanitizeHTML,
      extensions: [extension],
      workspace: (client) => new OpenFiles(client, host),
    })
    this.files = this.client.workspace as OpenFiles
  }

  /** Takes files that did not come from the editor. */
  load(workspace: Workspace): void {
    this.files.replace(workspace.files)
    this.follow(workspace)
  }

  /** Takes note of an edit, which the client has seen, or of new settings. A worker that was stopped is replaced. */
  follow(workspace: Workspace): void {
    const needsWorker = this.worker === undefined || this.worker.failure !== undefined
    if (needsWorker) this.connect()
    const settings = settingsOf(workspace)
    if (needsWorker || JSON.stringify(settings) !== JSON.stringify(this.workspace && settingsOf(this.workspace)))
      this.client.notification('workspace/didChangeConfiguration', { settings })
    this.workspace = workspace
  }

  /** The errors, and then the warnings. */
  async problems(): Promise<Problem[] | undefined> {
    if ((await this.ask<null>('gotc/settled', () => ({}))) === undefined) return undefined
    const all = this.files.files.flatMap(({ uri }) =>
      (this.published.get(uri) ?? []).flatMap((it) => this.problemOf(uri, it)),
    )
    return ['error', 'warning'].flatMap((wanted) => all.filter(({ severity }) => severity === wanted))
  }

  async fixesFor({ location, diagnostic }: Problem): Promise<Fix[] | undefined> {
    const { workspace } = this
    const actions = await this.ask<lsp.CodeAction[] | null>('textDocument/codeAction', () => ({
      ...this.selectionOf(location),
      context: { diagnostics: [diagnostic], only: ['quickfix'] },
    }))
    if (actions === undefined) return undefined
    // A neighbour's fixes come too, if the two overlap.
    const isFor = ({ diagnostics = [diagnostic] }: lsp.CodeAction): boolean =>
      diagnostics.some(({ code }) => code === diagnostic.code)
    return (actions ?? []).filter(isFor).map(({ title, edit }) => ({
      title,
      apply: () => workspace === this.workspace && this.applyEdit(edit ?? {}),
    }))
  }

  inspect(range: Range): Promise<Inspection | undefined> {
    return this.ask(INSPECT_REQUEST, () => this.selectionOf(range))
  }

  /** Gives `outside` for a name of the standard library. */
  async definition(range: Range): Promise<Location | 'outside' | undefined> {
    const found = await this.ask<lsp.Location[] | null>('textDocument/definition', () => {
      const selection = this.selectionOf(range)
      return { textDocument: selection.textDocument, position: selection.range?.start }
    })
    return found?.length ? (this.locate(found[0]) ?? 'outside') : undefined
  }

  private connect(): void {
    this.published.clear()
    if (this.worker) this.client.disconnect()
    // The new worker must not be given the text that stalled the old one.
    this.files.syncFiles()
    this.worker = new GuardedWorker(this.host.startWorker(), this.host.onFailure)
    this.client.connect(this.worker)
  }

  /** @param params Is called once the server has the editor's text. */
  private async ask<Answer>(method: string, params: () => object): Promise<Answer | undefined> {
    const { workspace, worker } = this
    this.client.sync()
    const answer = await this.client.request<object, Answer>(method, params()).catch(({ message }: Error) => {
      if (workspace === this.workspace) this.host.onFailure(`The checker failed, which is a bug in gotc: ${message}`)
      return undefined
    })
    return workspace === this.workspace && worker?.failure === undefined ? answer : undefined
  }

  private selectionOf(range: Range): { textDocument: lsp.TextDocumentIdentifier; range: lsp.Range | undefined } {
    const uri = uriOf(range.file)
    const doc = this.files.getFile(uri)?.doc
    return { textDocument: { uri }, range: doc && protocolRange(doc, range) }
  }

  private locate({ uri, range }: lsp.Location): Location | undefined {
    const file = this.files.getFile(uri)
    return file ? locationOf(file.name, file.doc, range) : undefined
  }

  private problemOf(uri: string, diagnostic: lsp.Diagnostic): Problem[] {
    const { range, severity, code, message, relatedInformation = [] } = diagnostic
    const location = this.locate({ uri, range })
    if (!location) return []
    return [
      {
        location,
        severity: severity === 1 ? 'error' : 'warning',
        code: String(code),
        message: typeof message === 'string' ? message : message.value,
        notes: relatedInformation.map((note) => ({ message: note.message, location: this.locate(note.location) })),
        diagnostic,
      },
    ]
  }

  private applyEdit({ changes = {} }: lsp.WorkspaceEdit): void {
    for (const { uri, doc } of this.files.files) {
      const edits = changes[uri]?.map(({ range, newText }) => ({ ...stretchOf(doc, range), insert: newText }))
      if (edits) this.files.updateFile(uri, { changes: edits, userEvent: 'fix' })
    }
  }
}

function settingsOf({ goVersion, experiments, vet }: Workspace): object {
  return { goVersion, experiments, vet }
}
