import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { repository } from './shell'

const HOST = '127.0.0.1'
const START_TIMEOUT_MS = 120_000

export interface Registry {
  readonly url: string
  /** The text of an .npmrc that sends our scope here. All other packages come from the configured registry. */
  readonly npmrc: string
  stop(): void
}

/** Starts a Verdaccio that knows only our scope and has no uplink, so that nothing can pass to or from the real one. */
export async function startRegistry(folder: string): Promise<Registry> {
  const address = `${HOST}:${await freePort()}`
  const config = join(folder, 'config.yaml')
  mkdirSync(folder)
  writeFileSync(
    config,
    JSON.stringify({
      storage: join(folder, 'storage'),
      auth: { htpasswd: { file: join(folder, 'htpasswd') } },
      uplinks: {},
      packages: { '@gotc/*': { access: '$all', publish: '$all' } },
      web: { enable: false },
      log: { type: 'stdout', level: 'fatal' },
    }),
  )
  const program = join(repository, 'tools/node_modules/verdaccio/bin/verdaccio')
  const server = spawn(process.execPath, [program, '--config', config, '--listen', address], {
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const stop = (): void => void server.kill('SIGKILL')
  process.on('exit', stop)

  const url = `http://${address}/`
  const deadline = Date.now() + START_TIMEOUT_MS
  while (!(await answers(url))) {
    if (server.exitCode !== null || Date.now() > deadline) {
      stop()
      throw new Error('Verdaccio did not start')
    }
    await setTimeout(200)
  }
  // npm will not publish without a token, though this registry asks for none.
  return { url, npmrc: `@gotc:registry=${url}\n//${address}/:_authToken=rehearsal\n`, stop }
}

function answers(url: string): Promise<boolean> {
  return fetch(`${url}-/ping`, { signal: AbortSignal.timeout(5000) }).then(
    (response) => response.ok,
    () => false,
  )
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST)
  await once(probe, 'listening')
  const address = probe.address()
  await once(probe.close(), 'close')
  if (address === null || typeof address === 'string') throw new Error('no port is free')
  return address.port
}
