// What every group of measurements works with: the programs, and a way to time one.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { preparePrograms } from '../conformance/programs'

/** A first `go build` of a large module takes many minutes. */
const TIMEOUT_MS = 1_800_000

const locate = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const GOTC = [process.execPath, locate('../../packages/cli/dist/gotc.js')]

export interface Measurement {
  readonly seconds: number
  /** The peak resident memory of the largest process. */
  readonly bytes: number
  readonly output: string
  /** What else there is to tell, after the program's name. */
  readonly remark?: string
}

export interface Setting {
  readonly cwd?: string
  readonly env?: Readonly<Record<string, string>>
}

export class Bench {
  private readonly programs = preparePrograms()
  readonly goroot = this.programs.goroot

  /** @param scratch An empty folder, outside any Go module. */
  constructor(readonly scratch: string) {
    if (!existsSync(locate('../../packages/checker/dist'))) throw new Error('build the packages first: pnpm build')
    this.build('measure', 'programs/measure.go')
  }

  go(...args: string[]): string {
    return this.programs.go(args, { cwd: this.scratch }).stdout
  }

  /** The program around go/types, for this machine or for WebAssembly. */
  reference(target: 'native' | 'wasm'): string {
    return this.build(target, '../conformance/reference', target === 'wasm' ? { GOOS: 'js', GOARCH: 'wasm' } : {})
  }

  /** Runs `gotc check`, with no cache unless the setting names one. */
  gotc(patterns: readonly string[], setting?: Setting): Measurement {
    return this.measure([...GOTC, 'check', ...patterns], setting)
  }

  /** Runs `gotc vet` likewise. It may have findings. */
  vet(patterns: readonly string[], setting?: Setting): Measurement {
    return this.measure([...GOTC, 'vet', ...patterns], setting, [0, 1])
  }

  /** Runs a script of programs/. */
  script(name: string, ...args: string[]): Measurement {
    return this.measure([process.execPath, locate(`programs/${name}.mjs`), ...args])
  }

  /** Throws if the command fails, since its time would then mean nothing. */
  measure(command: readonly string[], { cwd = this.scratch, env }: Setting = {}, statuses = [0]): Measurement {
    // Go's WebAssembly runtime has room for only a few variables.
    const inherited = Object.entries(process.env).filter(([name]) => /^(GO|CGO_|XDG_|HOME$|TMPDIR$)/.test(name))
    const { status, stdout, stderr, error } = spawnSync(join(this.scratch, 'measure'), command, {
      cwd,
      env: {
        CGO_ENABLED: '0',
        ...Object.fromEntries(inherited),
        PATH: [join(this.goroot, 'bin'), '/usr/bin', '/bin'].join(delimiter),
        GOROOT: this.goroot,
        GOTOOLCHAIN: 'local',
        GOTC_CACHE: 'off',
        ...env,
      },
      encoding: 'utf8',
      timeout: TIMEOUT_MS,
    })
    if (status === null || !statuses.includes(status))
      throw new Error(`${command.join(' ')} failed:\n${error?.message ?? stdout + stderr}`)
    const lastLine = stdout.lastIndexOf('{')
    return { ...JSON.parse(stdout.slice(lastLine)), output: stdout.slice(0, lastLine) }
  }

  private build(name: string, source: string, env: Record<string, string> = {}): string {
    const path = join(this.scratch, name)
    const [cwd, what] = source.endsWith('.go') ? [this.scratch, locate(source)] : [locate(source), '.']
    if (!existsSync(path)) this.programs.go(['build', '-buildvcs=false', '-o', path, what], { cwd, env })
    return path
  }
}
