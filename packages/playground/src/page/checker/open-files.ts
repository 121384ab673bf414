import { type LSPClient, LSPPlugin, Workspace, type WorkspaceFile } from '@codemirror/lsp-client'
import { ChangeSet, Text, type Transaction, type TransactionSpec } from '@codemirror/state'
import type { EditorView } from '@codemirror/view'
import type { SourceText } from '../../workspace/workspace'
import { uriOf } from './places'

/** What the client needs of the page, for files that are not in view. */
export interface FilesHost {
  /** Brings a file into the editor's view. */
  display(name: string): void
  update(name: string, update: TransactionSpec): Transaction
}

class OpenFile implements WorkspaceFile {
  readonly uri: string
  readonly languageId = 'go'
  view: EditorView | null = null
  /** What was done to it out of view, since `doc`. */
  unsynced: ChangeSet

  /** @param doc The text that the server has. */
  constructor(
    readonly name: string,
    public doc: Text,
    public version: number,
  ) {
    this.uri = uriOf(name)
    this.unsynced = ChangeSet.empty(doc.length)
  }

  getView(): EditorView | null {
    return this.view
  }
}

/** To the server every file of the workspace is open, though the editor shows one at a time. */
export class OpenFiles extends Workspace {
  files: OpenFile[] = []
  private lastVersion = 0

  constructor(
    client: LSPClient,
    private readonly host: FilesHost,
  ) {
    super(client)
  }

  /** A file with another text than the server's is opened anew, so the editor must show it anew. */
  replace(sources: readonly SourceText[]): void {
    this.client.sync()
    const before = this.files
    this.files = sources.map(
      ({ name, text }) =>
        before.find((file) => file.name === name && file.doc.toString() === text) ??
        new OpenFile(name, Text.of(text.split('\n')), ++this.lastVersion),
    )
    for (const file of before) if (!this.files.includes(file)) this.client.didClose(file.uri)
    for (const file of this.files) if (!before.includes(file)) this.client.didOpen(file)
  }

  override getFile(uri: string): OpenFile | null {
    return this.files.find((file) => file.uri === uri) ?? null
  }

  syncFiles(): ReturnType<Workspace['syncFiles']> {
    return this.files.flatMap((file) => {
      const plugin = file.view && LSPPlugin.get(file.view)
      const changes = plugin ? plugin.unsyncedChanges : file.unsynced
      if (changes.empty) return []
      const prevDoc = file.doc
      file.doc = changes.apply(prevDoc)
      file.version = ++this.lastVersion
      file.unsynced = ChangeSet.empty(file.doc.length)
      plugin?.clear()
      return { file, prevDoc, changes }
    })
  }

  openFile(uri: string, _languageId: string, view: EditorView): void {
    const file = this.getFile(uri)
    if (file) file.view = view
  }

  closeFile(uri: string): void {
    const file = this.getFile(uri)
    if (file) file.view = null
  }

  override updateFile(uri: string, update: TransactionSpec): void {
    const file = this.getFile(uri)
    if (file?.view) file.view.dispatch(update)
    else if (file) file.unsynced = file.unsynced.compose(this.host.update(file.name, update).changes)
  }

  override async displayFile(uri: string): Promise<EditorView | null> {
    const file = this.getFile(uri)
    if (file) this.host.display(file.name)
    return file?.view ?? null
  }
}
