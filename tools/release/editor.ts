import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pathToFileURL } from 'node:url'

const TIMEOUT_MS = 120_000

/** Opens `folder` in `gotc lsp`, waits until the server has said `expected`, and has it end as the protocol asks. */
export async function tryServer(gotc: string, folder: string, env: NodeJS.ProcessEnv, expected: string): Promise<void> {
  const server = spawn(gotc, ['lsp'], { cwd: folder, env, stdio: ['pipe', 'pipe', 'inherit'], timeout: TIMEOUT_MS })
  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  /** What the server must have said, each with the editor's next message. */
  const script: [string, object][] = [
    ['"capabilities"', { method: 'initialized', params: {} }],
    [expected, { id: 2, method: 'shutdown' }],
    ['"id":2,"result":null', { method: 'exit' }],
  ]
  let said = ''
  server.stdout.on('data', (chunk: Buffer) => {
    said += chunk
    for (; script.length > 0 && said.includes(script[0][0]); script.shift()) send(script[0][1])
  })
  send({ id: 1, method: 'initialize', params: { rootUri: pathToFileURL(folder).href, capabilities: {} } })
  const [status] = await once(server, 'close')
  assert(script.length === 0, `gotc lsp did not say ${script[0]?.[0]}:\n${said}`)
  assert.equal(status, 0, 'gotc lsp did not end cleanly')
}
