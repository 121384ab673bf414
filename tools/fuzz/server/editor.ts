import { type FileSystem, memoryFileSystem } from '@gotc/loader'
import { servePort } from '@gotc/lsp'

export type Texts = ReadonlyMap<string, string>

export interface Message {
  readonly id?: number
  readonly method?: string
  readonly params?: { readonly uri?: string; readonly message?: string; readonly diagnostics?: readonly unknown[] }
  readonly result?: unknown
  readonly error?: { readonly code: number; readonly message: string }
}

export const ROOT = '/m'

export const uriOf = (path: string): string => `file://${path}`

/** An editor with a server of its own, on a disk in memory. */
export class Editor {
  /** The open files. */
  readonly buffers = new Map<string, string>()
  /** What the server has said of its own failures. */
  readonly logged: string[] = []
  private readonly diagnostics = new Map<string, readonly unknown[]>()
  private readonly replies = new Map<number, (reply: Message) => void>()
  private readonly exited: Promise<number>
  private deliver: (event: object) => void = () => {}
  private fileSystem: FileSystem
  private counter = 0

  constructor(public disk: Texts) {
    this.fileSystem = memoryFileSystem(Object.fromEntries(disk))
    const fileSystem: FileSystem = {
      pathStyle: 'posix',
      readFile: (path) => this.fileSystem.readFile(path),
      readHead: (path, length) => this.fileSystem.readHead(path, length),
      readDirectory: (path) => this.fileSystem.readDirectory(path),
      kindOf: (path) => this.fileSystem.kindOf(path),
      realPath: (path) => this.fileSystem.realPath(path),
    }
    const port = {
      postMessage: (text: unknown) => this.receive(JSON.parse(String(text))),
      addEventListener: (_: 'message', listener: (event: object) => void): void => {
        this.deliver = listener
      },
    }
    this.exited = servePort(port, { fileSystem, dir: '/' })
  }

  async start(): Promise<void> {
    const textDocument = { documentSymbol: { hierarchicalDocumentSymbolSupport: true } }
    await this.request('initialize', { rootUri: uriOf(ROOT), capabilities: { textDocument } })
    this.notify('initialized', {})
  }

  async stop(): Promise<void> {
    this.notify('exit', {})
    await this.exited
  }

  request(method: string, params: object, isCancelled = false): Promise<Message> {
    const id = ++this.counter
    const reply = new Promise<Message>((resolve) => this.replies.set(id, resolve))
    this.post({ id, method, params })
    if (isCancelled) this.notify('$/cancelRequest', { id })
    return reply
  }

  open(path: string, text: string): void {
    this.buffers.set(path, text)
    const textDocument = { uri: uriOf(path), languageId: 'go', version: ++this.counter, text }
    this.notify('textDocument/didOpen', { textDocument })
  }

  /** Sends only the part that differs. */
  edit(path: string, text: string): void {
    const old = this.buffers.get(path) ?? ''
    const shorter = Math.min(old.length, text.length)
    let [head, tail] = [0, 0]
    while (head < shorter && old[head] === text[head]) head++
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++
    this.buffers.set(path, text)
    const range = { start: positionIn(old, head), end: positionIn(old, old.length - tail) }
    this.notify('textDocument/didChange', {
      textDocument: { uri: uriOf(path), version: ++this.counter },
      contentChanges: [{ range, text: text.slice(head, text.length - tail) }],
    })
  }

  close(path: string): void {
    this.buffers.delete(path)
    this.notify('textDocument/didClose', { textDocument: { uri: uriOf(path) } })
  }

  /** With no text, it removes the file. */
  write(path: string, text: string | undefined): void {
    const disk = new Map(this.disk)
    const type = text === undefined ? 3 : disk.has(path) ? 2 : 1
    if (text === undefined) disk.delete(path)
    else disk.set(path, text)
    this.disk = disk
    this.fileSystem = memoryFileSystem(Object.fromEntries(disk))
    this.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf(path), type }] })
  }

  /** Once the server has nothing left to do, a line for each diagnostic. */
  async settledDiagnostics(): Promise<string[]> {
    await this.request('gotc/settled', {})
    return [...this.diagnostics].flatMap(([uri, all]) => all.map((it) => `${uri} ${JSON.stringify(it)}`)).sort()
  }

  private notify(method: string, params: object): void {
    this.post({ method, params })
  }

  private post(message: object): void {
    this.deliver({ data: JSON.stringify({ jsonrpc: '2.0', ...message }) })
  }

  private receive(message: Message): void {
    const { id = 0, method, params } = message
    if (method === undefined) this.replies.get(id)?.(message)
    else if (method === 'window/logMessage') this.logged.push(params?.message ?? '')
    else if (params?.uri && params.diagnostics) this.diagnostics.set(params.uri, params.diagnostics)
  }
}

export interface Position {
  readonly line: number
  readonly character: number
}

export function positionIn(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length - 1, character: lines[lines.length - 1].length }
}
