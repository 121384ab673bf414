// The two programs under comparison: the built gotc, and the reference on Go 1.27.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const GO_RELEASE = '1.27'

const repository = fileURLToPath(new URL('../..', import.meta.url))

export interface RunOptions {
  cwd?: string
  /** When to give up. */
  seconds?: number
  env?: Record<string, string>
  /** A file descriptor for standard output, which is otherwise returned. */
  output?: number
}

export interface Run {
  /** The exit status, or the name of the signal that ended the program. */
  status: number | string
  stdout: string
  stderr: string
  seconds: number
}

export type Program = (args: string[], options?: RunOptions) => Run

export interface Programs {
  goroot: string
  /** Throws if it fails, unlike `tryGo`. */
  go: Program
  tryGo: Program
  gofmt: Program
  reference: Program
  gotc: Program
}

/** Finds Go, builds the reference with it, and makes sure that gotc runs. */
export function preparePrograms(): Programs {
  const goroot = findGoroot()
  const env = {
    GOROOT: goroot,
    PATH: `${join(goroot, 'bin')}${delimiter}${process.env.PATH}`,
    GOTOOLCHAIN: 'local',
    CGO_ENABLED: process.env.CGO_ENABLED ?? '0',
    GOTC_CACHE: 'off',
  }
  const program =
    (command: string, ...first: string[]): Program =>
    (args, options) =>
      run(command, [...first, ...args], { ...options, env: { ...env, ...options?.env } })

  const gotc = program(process.execPath, resolve(process.env.GOTC ?? join(repository, 'packages/cli/dist/gotc.js')))
  if (gotc(['--version']).status !== 0) throw new Error('`gotc --version` fails: build it with `pnpm build:cli`')
  const tryGo = program(join(goroot, 'bin/go'))
  const go = mustSucceed(tryGo)
  const gofmt = program(join(goroot, 'bin/gofmt'))
  return { goroot, go, tryGo, gofmt, gotc, reference: mustSucceed(program(buildReference(go, goroot))) }
}

export function jsonLines<Line>(output: string): Line[] {
  return output
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
}

function findGoroot(): string {
  const goroot = process.env.GOROOT || run('go', ['env', 'GOROOT'], { env: { GOTOOLCHAIN: 'local' } }).stdout.trim()
  const version = goroot && existsSync(join(goroot, 'VERSION')) ? readFileSync(join(goroot, 'VERSION'), 'utf8') : ''
  const release = /^go(\d+\.\d+)/.exec(version)?.[1]
  if (release === GO_RELEASE) return goroot
  const found = release ? `found ${release} in ${goroot}` : 'found none'
  throw new Error(`the comparison needs Go ${GO_RELEASE} (${found}); try: export GOROOT=$(tools/get-go)`)
}

function buildReference(go: Program, goroot: string): string {
  const source = fileURLToPath(new URL('reference', import.meta.url))
  const digest = createHash('sha256').update(readFileSync(join(goroot, 'VERSION')))
  for (const name of readdirSync(source)) digest.update(readFileSync(join(source, name)))
  const name = `reference-${digest.digest('hex').slice(0, 12)}${process.platform === 'win32' ? '.exe' : ''}`
  const path = join(repository, 'node_modules/.cache/conformance', name)
  if (!existsSync(path))
    go(['build', '-buildvcs=false', '-o', path, '.'], { cwd: source, env: { GOOS: '', GOARCH: '' } })
  return path
}

function run(command: string, args: string[], { cwd, seconds = 900, env, output }: RunOptions): Run {
  const started = performance.now()
  const result = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', output ?? 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 500e6,
    timeout: Math.round(seconds * 1000),
    killSignal: 'SIGKILL',
  })
  return {
    status: result.status ?? result.signal ?? 'not started',
    stdout: result.stdout ?? '',
    stderr: result.error?.message ?? result.stderr,
    seconds: (performance.now() - started) / 1000,
  }
}

function mustSucceed(program: Program): Program {
  return (args, options) => {
    const result = program(args, options)
    if (result.status !== 0) throw new Error(result.stderr)
    return result
  }
}
