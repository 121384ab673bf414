import type { Host } from '@gotc/loader'
import { type Connection, TextDocumentSyncKind } from 'vscode-languageserver'
import { FEATURES } from '../features/all'
import { Documents } from '../text/documents'
import { chooseEncoding } from '../text/lines'
import { FileView, View } from '../text/view'
import { Workspace } from '../workspace/workspace'

export function runSession(connection: Connection, host: Host): void {
  const documents = new Documents(host.fileSystem.pathStyle, host.dir)
  connection.onInitialize(({ capabilities: client, rootUri }) => {
    const workspace = new Workspace({ ...host, dir: rootUri ? documents.fileOf(rootUri) : host.dir })
    documents.encoding = chooseEncoding(client.general?.positionEncodings)
    connection.onDidOpenTextDocument(({ textDocument: { uri, version, text } }) =>
      workspace.setText(documents.open(uri, version, text).file, text),
    )
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      const { file, text } = documents.change(uri, version, contentChanges)
      workspace.setText(file, text)
    })
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      documents.close(documents.fileOf(uri))
      workspace.setText(documents.fileOf(uri), null)
    })
    for (const { method, answer } of FEATURES.flatMap(({ handlers }) => handlers)) {
      connection.onRequest(method, (params: unknown) =>
        answer(params, {
          view: (uri) => {
            const file = documents.fileOf(uri)
            return new FileView(file, workspace.snapshotOf(file), {}, client, documents)
          },
          views: () => workspace.snapshots().map((snapshot) => new View(snapshot, {}, client, documents)),
        }),
      )
    }
    const own = { positionEncoding: documents.encoding, textDocumentSync: TextDocumentSyncKind.Incremental }
    return { capabilities: Object.assign(own, ...FEATURES.map(({ capabilities }) => capabilities)) }
  })
  connection.listen()
}
