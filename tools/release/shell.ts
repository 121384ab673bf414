import { spawnSync } from 'node:child_process'
import { delimiter, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

const TIMEOUT_MS = 15 * 60_000

/** What a package manager tells the scripts that it runs. `NODE_PATH` would let an installed gotc see the checkout. */
const SCRIPT_VARIABLE = /^(NODE_PATH|INIT_CWD|npm_(?!config_(registry|cache|userconfig)$).*)$/

const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SCRIPT_VARIABLE.test(name))),
  TURBO_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
}

export interface RunOptions {
  readonly env?: Readonly<Record<string, string>>
  /** The exit status to expect, if not 0. */
  readonly status?: number
}

/** Gives a program's standard output, and throws with all that it printed if it ends otherwise than expected. */
export function run(cwd: string, [command, ...args]: readonly string[], { env, status = 0 }: RunOptions = {}): string {
  const result = spawnSync(command, args, {
    cwd,
    env: { ...environment, PATH: searchPath(cwd), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: TIMEOUT_MS,
    killSignal: 'SIGKILL',
  })
  if (result.status === status) return result.stdout
  const outcome = result.error?.message ?? `ended with ${result.status ?? result.signal}, not ${status}`
  throw new Error(`${[command, ...args].join(' ')} in ${cwd}: ${outcome}\n${result.stdout ?? ''}${result.stderr ?? ''}`)
}

/** The programs installed in `cwd`, then those of the machine, and none of the checkout's. */
function searchPath(cwd: string): string {
  const ofMachine = (process.env.PATH ?? '').split(delimiter).filter((path) => !path.endsWith(`${sep}.bin`))
  return [join(cwd, 'node_modules/.bin'), ...ofMachine].join(delimiter)
}

/** A program among the checkout's own dependencies. */
export function tool(name: string, folder: '.' | 'tools' = 'tools'): string {
  return join(repository, folder, 'node_modules/.bin', name)
}
