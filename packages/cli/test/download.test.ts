import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { connect } from 'node:net'
import { join } from 'node:path'
import { generate } from 'selfsigned'
import { expect, test, vi } from 'vitest'
import { dependingOn, listen, proxyOf, published } from '../../download/test/support'
import { project } from './support/project'

const library = published('e.com/Lib@v1.0.0', { 'l.go': 'package lib\nfunc N() int { return 1 }' })
const helper = published('e.com/helper@v1.0.0', { 'h.go': 'package helper' })
const files = {
  ...dependingOn([library, helper], []),
  'm.go': 'package m\nimport lib "e.com/Lib"\nvar V = lib.N()\n',
  'm_test.go': 'package m\nimport _ "e.com/helper"',
}
const clean = { status: 0, stdout: '', stderr: '' }

/** The proxy answers from this process, so the command must not block it. */
async function served(intercept, more = {}) {
  const proxy = await proxyOf([library, helper], intercept)
  const made = project({ ...files, ...more })
  return { ...made, proxy, online: (args, env) => made.start(args, { GOPROXY: proxy.url, ...env }).ended }
}

test('only the flag fetches, only what is needed, and the next run is offline', async () => {
  const { online, run, proxy, home } = await served()
  expect((await online(['check'])).status).toBe(1)
  expect(proxy.asked).toEqual([])
  expect(await online(['check', '--download'])).toEqual(clean)
  expect(proxy.asked.sort()).toEqual(['/e.com/!lib/@v/v1.0.0.mod', '/e.com/!lib/@v/v1.0.0.zip'])
  expect(run(['check'])).toEqual(clean)
  expect(existsSync(join(home, 'go'))).toBe(false)
})

test('gotc download takes in the tests, and a cached run sees what it brought', async () => {
  const { online, run, home } = await served()
  const env = { GOTC_CACHE: join(home, 'cache') }
  expect(run(['vet'], { env }).stderr).toContain('2 modules')
  expect(await online(['download'], env)).toEqual(clean)
  expect(run(['vet'], { env })).toEqual(clean)
})

test.each([
  [['vet'], ''],
  [['vet', '--fix'], ''],
  [['info', '.'], '"package":"e.com/Lib"'],
  [['explain', 'm.go:3:13'], 'func() int'],
  [['verify', 'm.go'], '1 passed'],
])('%j takes --download', async ([command, ...rest], expected) => {
  const { online } = await served()
  expect(await online([command, '--download', ...rest])).toEqual({
    ...clean,
    stdout: expect.stringContaining(expected),
  })
})

test.each([
  ['a wrong sum', library.sums.replace(/v1.0.0 h1:...../, 'v1.0.0 h1:AAAAA'), /checksum mismatch/],
  ['no sum', '', /go\.sum/],
])('a module with %s is refused, and nothing of it is kept', async (_, sums, reason) => {
  const { online, run } = await served(undefined, { 'go.sum': sums })
  for (const args of [
    ['download', '.'],
    ['check', '--download'],
  ])
    expect(await online(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) })
  expect(run(['cache']).stdout).toBe('The cache is off.\n')
})

test('gotc cache shows and clears the modules', async () => {
  const { online, run } = await served()
  await online(['download'])
  expect(run(['cache']).stdout).toMatch(/\n2 downloaded modules \(.* MB\) in .*modules\n$/)
  expect(run(['cache', 'clear']).stdout).toContain('Removed 2 downloaded modules')
  expect(run(['check']).stderr).toContain('not downloaded')
})

test('a run that is killed while it writes leaves no half of a module', async () => {
  const many = Object.fromEntries(
    Array.from({ length: 3000 }, (_, index) => [`f${index}.go`, `package big\nvar V${index} int`]),
  )
  const big = published('e.com/big@v1.0.0', many)
  const { url } = await proxyOf([big])
  const { start, home } = project({
    ...dependingOn([big], []),
    'm.go': 'package m\nimport "e.com/big"\nvar _ = big.V2999',
  })
  const env = { GOPROXY: url, GOTC_MODULES: join(home, 'modules') }
  const killer = join(home, 'killer.cjs')
  writeFileSync(
    killer,
    `const fs = require('node:fs'), { writeFileSync } = fs
    fs.writeFileSync = (path, ...rest) => String(path).endsWith('f1500.go') ? process.kill(process.pid, 'SIGKILL') : writeFileSync(path, ...rest)`,
  )
  expect(
    (await start(['download'], { ...env, NODE_OPTIONS: `--require ${JSON.stringify(killer)}` }).ended).status,
  ).not.toBe(0)
  expect(readdirSync(join(home, 'modules/v1')).some((name) => name.endsWith('.tmp'))).toBe(true)
  expect((await start(['check'], env).ended).stderr).toContain('not downloaded')
  const together = [1, 2].map(() => start(['check', '--download'], env).ended)
  expect(await Promise.all(together)).toEqual([clean, clean])
})

test('--watch --download fetches what a new import needs', async () => {
  const { start, write, proxy } = await served()
  const { output } = start(['check', '--watch', '--download'], { GOPROXY: proxy.url })
  await vi.waitUntil(() => output.stderr.includes('Watching'), 30_000)
  write({ 'new.go': 'package m\nimport "e.com/helper"\nvar _ = helper.X' })
  await vi.waitUntil(() => output.stdout, 30_000)
  expect(output.stdout).toBe('new.go:3:16: undefined: helper.X\n')
})

/** A module proxy over HTTPS that wants a password, and the environment that trusts it. */
async function secureProxy(home) {
  const altNames = [
    { type: 2, value: 'proxy.invalid' },
    { type: 7, ip: '127.0.0.1' },
  ]
  const extensions = [{ name: 'subjectAltName', altNames }]
  const pems = await generate([{ name: 'commonName', value: 'proxy.invalid' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions,
  })
  writeFileSync(join(home, 'trusted.pem'), pems.cert)
  const guard = ({ headers }, response) =>
    headers.authorization !== `Basic ${btoa('me:s3cret')}` && response.writeHead(401).end(String(headers.authorization))
  const create = (answer) => createSecureServer({ key: pems.private, cert: pems.cert }, answer)
  const { port } = await proxyOf([library, helper], guard, create)
  return { port, env: { NODE_EXTRA_CA_CERTS: join(home, 'trusted.pem') } }
}

test('.netrc is used over HTTPS, and a wrong password is not printed', async () => {
  const { start, home } = project(files)
  const { port, env } = await secureProxy(home)
  const download = (password, trust) => {
    writeFileSync(join(home, '.netrc'), `machine 127.0.0.1 login me password ${password}\n`)
    return start(['download'], { ...trust, GOPROXY: `https://127.0.0.1:${port}` }).ended
  }
  expect(await download('s3cret', {})).toMatchObject({ status: 2, stderr: expect.stringContaining('certificate') })
  const { status, stderr } = await download('wr0ng', env)
  expect([status, stderr.includes('401'), stderr.includes('wr0ng'), stderr.includes(btoa('me:wr0ng'))]).toEqual([
    2,
    true,
    false,
    false,
  ])
  expect(await download('s3cret', env)).toEqual(clean)
})

test('HTTPS_PROXY carries the requests, and its password is not printed even when debugging', async () => {
  const { start, home } = project(files)
  const { port, env } = await secureProxy(home)
  const tunnels = new Set()
  // The gateway leads every tunnel to the proxy on loopback, so the name is never looked up.
  const gateway = createServer().on('connect', ({ url, headers }, client) => {
    tunnels.add(`${url} ${headers['proxy-authorization']}`)
    const server = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
    for (const socket of [client, server]) socket.on('error', () => {})
    client.pipe(server).pipe(client)
  })
  const HTTPS_PROXY = `http://door:k3y@127.0.0.1:${await listen(gateway)}`
  const settings = { ...env, HTTPS_PROXY, GOPROXY: 'https://me:s3cret@proxy.invalid', DEBUG: '*' }
  const { status, stderr } = await start(['download'], settings).ended
  expect([status, [...tunnels]]).toEqual([0, [`proxy.invalid:443 Basic ${btoa('door:k3y')}`]])
  for (const secret of ['k3y', 's3cret', btoa('door:k3y'), btoa('me:s3cret')]) expect(stderr).not.toContain(secret)
})
