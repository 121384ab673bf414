import { isGoVersion } from '@gotc/syntax/internal'
import { KNOWN_SYSTEMS, PORTED_ARCHITECTURES, WASM_SYSTEMS } from './constraints/platforms'
import type { TagSettings } from './constraints/tags'
import { excluder } from './exclusion'
import { LoadError } from './failure'
import type { Paths } from './files/paths'
import { type GoFlags, parseGoFlags } from './goflags'
import type { Environment, GraphOptions } from './options'

/** The options, the environment and GOFLAGS, merged and validated. Paths are absolute and clean. */
export interface Settings extends TagSettings, Pick<GoFlags, 'moduleMode' | 'modFile'> {
  readonly dir: string
  readonly goroot: string | undefined
  readonly moduleCache: string | undefined
  /** The store of downloaded modules. */
  readonly moduleStore: string | undefined
  /** The go.work to use: a path, `off`, or `undefined` to look for one. */
  readonly workFile: string | undefined
  isExcluded(path: string): boolean
}

export function targetOf({ goos, goarch, env = {} }: GraphOptions): { goos: string; goarch: string } {
  return { goos: goos || env.GOOS || 'linux', goarch: goarch || env.GOARCH || 'amd64' }
}

export function readSettings(options: GraphOptions, paths: Paths): Settings {
  const env = options.env ?? {}
  const dir = paths.resolve(options.dir, options.dir)
  const { goos, goarch } = targetOf(options)
  if (!KNOWN_SYSTEMS.has(goos)) fail(`unknown GOOS "${goos}"; choose from ${[...KNOWN_SYSTEMS].join(', ')}`)
  if (!PORTED_ARCHITECTURES.has(goarch)) {
    fail(`unknown GOARCH "${goarch}"; choose from ${[...PORTED_ARCHITECTURES].join(', ')}`)
  }
  if (WASM_SYSTEMS.has(goos) !== (goarch === 'wasm')) {
    fail(
      `unsupported GOOS/GOARCH pair ${goos}/${goarch}; wasm goes with ${[...WASM_SYSTEMS].join(' or ')}, and they with nothing else`,
    )
  }
  const { goVersion } = options
  if (goVersion !== undefined && !(goVersion.startsWith('go') && isGoVersion(goVersion.slice('go'.length)))) {
    fail(`invalid Go version "${goVersion}": must look like go1.21`)
  }

  function absolute(variable: string, value: string | undefined): string | undefined {
    if (!value) return undefined
    return paths.isAbsolute(value) ? paths.resolve(dir, value) : fail(`${variable} must be an absolute path: ${value}`)
  }

  const flags = parseGoFlags(env.GOFLAGS ?? '')
  const gopath = env.GOMODCACHE ? undefined : absolute('GOPATH', env.GOPATH?.split(paths.windows ? ';' : ':')[0])
  return {
    dir,
    goos,
    goarch,
    env,
    cgo: cgoEnabled(env, goos, goarch),
    tags: [...(options.tags ?? flags.tags).filter((tag) => tag !== ''), ...flags.instrumentation],
    goroot: env.GOROOT ? paths.resolve(dir, env.GOROOT) : undefined,
    moduleCache: gopath ? paths.join(gopath, 'pkg/mod') : absolute('GOMODCACHE', env.GOMODCACHE),
    moduleStore: absolute('GOTC_MODULES', env.GOTC_MODULES),
    workFile: env.GOWORK === 'off' ? 'off' : absolute('GOWORK', env.GOWORK === 'auto' ? undefined : env.GOWORK),
    isExcluded: excluder(options.exclude, paths),
    moduleMode: flags.moduleMode,
    modFile: flags.modFile && paths.resolve(dir, flags.modFile),
  }
}

/** Left to itself, Go turns cgo on when it builds for the machine it runs on and has a C compiler. */
function cgoEnabled(env: Environment, goos: string, goarch: string): boolean {
  if (env.CGO_ENABLED === '0' || env.CGO_ENABLED === '1') return env.CGO_ENABLED === '1'
  return Boolean(env.CC) && goos === env.GOHOSTOS && goarch === env.GOHOSTARCH
}

function fail(message: string): never {
  throw new LoadError('environment', message)
}
