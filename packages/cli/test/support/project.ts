import { spawn, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const GOTC = fileURLToPath(new URL('../../dist/gotc.js', import.meta.url))

export const records = (output) =>
  output
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))

/** A module in a temporary folder, on a machine with no Go and with the cache off. */
export function project(files) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'gotc-cli-')))
  onTestFinished(() => rmSync(home, { recursive: true, force: true }))
  const dir = join(home, 'm')
  const environment = (env) => ({
    HOME: home,
    GOTC_CACHE: 'off',
    GOPROXY: 'off',
    GOOS: 'linux',
    GOARCH: 'amd64',
    ...env,
  })

  const self = {
    home,
    dir,
    environment,
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(dir, name)), { recursive: true })
        writeFileSync(join(dir, name), content)
      }
    },
    run(args, { env, ...options } = {}) {
      const all = { cwd: dir, env: environment(env), encoding: 'utf8', timeout: 50_000, maxBuffer: 1e8, ...options }
      const { status, stdout, stderr } = spawnSync(process.execPath, [GOTC, ...args], all)
      return { status, stdout, stderr }
    },
    /** Starts gotc. `output` grows as it writes, and `ended` gives all of it with the status or signal. */
    start(args, env) {
      const child = spawn(process.execPath, [GOTC, ...args], { cwd: dir, env: environment(env) })
      onTestFinished(() => void child.kill('SIGKILL'))
      const output = { stdout: '', stderr: '' }
      for (const stream of ['stdout', 'stderr']) {
        child[stream].on('data', (data) => {
          output[stream] += data
        })
      }
      const ended = new Promise((resolve) => {
        child.on('close', (status, signal) => resolve({ status: status ?? signal, ...output }))
      })
      return { child, output, ended }
    },
    /** The environment in which `action` runs, in any thread, just before a file whose name ends in `name` is read whole. */
    beforeReading(name, action) {
      const script = join(home, 'preload.cjs')
      writeFileSync(
        script,
        `const fs = require('node:fs')
        const { isMainThread } = require('node:worker_threads')
        const { readFileSync } = fs
        const note = (text) => fs.appendFileSync(${JSON.stringify(join(home, 'notes'))}, text + '\\n')
        fs.readFileSync = (path, ...rest) => {
          if (String(path).endsWith(${JSON.stringify(name)})) { ${action} }
          return readFileSync(path, ...rest)
        }`,
      )
      return { NODE_OPTIONS: `--require ${JSON.stringify(script)}` }
    },
    /** What such actions have passed to `note`. */
    notes: () => (existsSync(join(home, 'notes')) ? readFileSync(join(home, 'notes'), 'utf8').trim().split('\n') : []),
  }
  self.write({ 'go.mod': 'module m\n\ngo 1.27\n', ...files })
  return self
}

export const vet = (self, args = [], options = {}) => self.run(['vet', '--format', 'json', ...args], options)

/** Of the output of `vet`. */
export const places = ({ stdout }) =>
  records(stdout).map(({ file, line, code }) => `${file.split('/m/').at(-1)}:${line} ${code}`)
