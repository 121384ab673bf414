import { memoryFileSystem } from '@gotc/loader'
import { servePort } from '@gotc/lsp'
import { onTestFinished } from 'vitest'

export const GO_MOD = 'module example.com/m\n\ngo 1.27\n'

export const uriOf = (path) => (path.startsWith('/') ? `file://${path}` : path)

/** An editor with a server of its own, on a disk in memory. It has not said `initialize` yet. */
export function connect(files, options = {}) {
  let disk = memoryFileSystem(files)
  const fileSystem = new Proxy(disk, { get: (_, name) => disk[name].bind?.(disk) ?? disk[name] })
  const { port1: port, port2 } = new MessageChannel()
  const exited = servePort(port2, { fileSystem, dir: '/', ...options })
  const replies = new Map()
  const versions = new Map()
  let lastId = 0

  const editor = {
    exited,
    /** All that the server has sent. */
    received: [],
    /** How to answer the server's requests, by method. */
    answers: {},
    post: (message) => port.postMessage(message),
    notify: (method, params) => editor.post({ jsonrpc: '2.0', method, params }),
    /** Gives the whole reply. */
    send(method, params, id = ++lastId) {
      editor.post({ jsonrpc: '2.0', id, method, params })
      return new Promise((resolve) => replies.set(id, resolve))
    },
    async request(method, params) {
      const { result, error } = await editor.send(method, params)
      if (error) throw new Error(error.message)
      return result
    },
    set(path, text) {
      const version = (versions.get(path) ?? 0) + 1
      const textDocument = { uri: uriOf(path), version }
      versions.set(path, version)
      if (version > 1) editor.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
      else editor.notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId: 'go', text } })
    },
    close(path) {
      versions.delete(path)
      editor.notify('textDocument/didClose', { textDocument: { uri: uriOf(path) } })
    },
    /** Changes the disk, and tells nobody. */
    write(changes) {
      files = Object.fromEntries(Object.entries({ ...files, ...changes }).filter(([, text]) => text !== null))
      disk = memoryFileSystem(files)
    },
    sent: (method) => editor.received.filter((message) => message.method === method).map(({ params }) => params),
    async diagnostics(path) {
      await editor.request('gotc/settled', {})
      return (
        editor.sent('textDocument/publishDiagnostics').findLast(({ uri }) => uri === uriOf(path))?.diagnostics ?? []
      )
    },
    codes: async (path) => (await editor.diagnostics(path)).map(({ code }) => code),
  }

  port.onmessage = ({ data }) => {
    const message = typeof data === 'string' ? JSON.parse(data) : data
    const { id, method, params } = message
    editor.received.push(message)
    if (method === undefined) replies.get(id)?.(message)
    else if (id !== undefined) editor.post({ jsonrpc: '2.0', id, result: editor.answers[method]?.(params) ?? null })
  }
  onTestFinished(async () => {
    editor.notify('exit')
    await exited
    port.close()
  })
  return editor
}

/** The same, started on the folder /m unless told otherwise. */
export async function start(files, { folders = ['/m'], capabilities = {}, settings, ...options } = {}) {
  const editor = connect(files, options)
  const workspaceFolders = folders.map((path) => ({ uri: uriOf(path), name: path }))
  const params = { processId: null, rootUri: null, workspaceFolders, capabilities, initializationOptions: settings }
  const { capabilities: offered } = await editor.request('initialize', params)
  editor.notify('initialized', {})
  return Object.assign(editor, { offered })
}

export const range = (line, from, to = from) => ({ start: { line, character: from }, end: { line, character: to } })
