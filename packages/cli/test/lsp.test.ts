import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { dependingOn, proxyOf, published } from '../../download/test/support'
import { project } from './support/project'

function serve(files, env) {
  const module = project(files)
  const { child, output, ended } = module.start(['lsp', '--stdio'], env)
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  send({ id: 1, method: 'initialize', params: { rootUri: pathToFileURL(module.dir).href, capabilities: {} } })
  send({ method: 'initialized', params: {} })
  return { module, child, output, send, ended, said: () => expect.poll(() => output.stdout, { timeout: 40_000 }) }
}

test('the server watches the disk for an editor that cannot, and exits cleanly when told', async () => {
  const { module, send, ended, said } = serve({ 'a.go': 'package m\nvar _ = first' })
  await said().toContain('undefined: first')
  module.write({ 'sub/b.go': 'package sub\nvar _ = second' })
  await said().toContain('undefined: second')
  send({ id: 2, method: 'shutdown' })
  await said().toContain('"id":2,"result":null')
  send({ method: 'exit' })
  expect(await ended).toMatchObject({ status: 0, stderr: '' })
})

test('a download that is refused is told to the editor, and the end of the input ends the server', async () => {
  const { child, send, ended, said } = serve({
    'go.mod': 'module m\ngo 1.27\nrequire example.com/dep v1.0.0\n',
    'a.go': 'package m\nimport _ "example.com/dep"',
  })
  await said().toContain('The module example.com/dep is not downloaded')
  send({ id: 2, method: 'workspace/executeCommand', params: { command: 'gotc.download' } })
  await said().toMatch(/The download failed: [^"]*example.com\/dep/)
  child.stdin.end()
  expect(await ended).toMatchObject({ status: 1, stderr: '' })
})

test('a download that the user accepts is fetched, and the module is checked against it', async () => {
  const library = published('e.com/lib@v1.0.0', { 'l.go': 'package lib\nvar N int' })
  const proxy = await proxyOf([library])
  const files = { ...dependingOn([library], []), 'm.go': 'package m\nimport "e.com/lib"\nvar _ string = lib.N' }
  const { child, output, send, ended, said } = serve(files, { GOPROXY: proxy.url })
  await said().toContain('The module e.com/lib is not downloaded')
  expect(proxy.asked).toEqual([])
  const id = Number(/"id":(\d+),"method":"window\/showMessageRequest"/.exec(output.stdout)[1])
  send({ id, result: { title: 'Download' } })
  await said().toContain('cannot use lib.N (variable of type int) as string value')
  expect(proxy.asked).toContain('/e.com/lib/@v/v1.0.0.zip')
  child.stdin.end()
  await ended
})

test('with the rules of the build, the server sees an embedded file come', async () => {
  const source = 'package m\nimport _ "embed"\n//go:embed a.txt\nvar A string'
  const { module, said } = serve({ 'gotc.json': '{"build": true}', 'a.go': source })
  await said().toContain('no matching files found')
  module.write({ 'a.txt': '' })
  await said().toMatch(/no matching files found.*a\.go","diagnostics":\[\]/s)
})
