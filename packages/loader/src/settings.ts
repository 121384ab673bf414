import { KNOWN_SYSTEMS, PORTED_ARCHITECTURES } from './constraints/platforms'
import type { TagSettings } from './constraints/tags'
import { LoadError } from './failure'
import type { Paths } from './files/paths'
import { isGoVersion } from './modules/versions'
import type { Environment, GraphOptions } from './options'

/** The options, the environment and GOFLAGS, merged and validated. Paths are absolute and clean. */
export interface Settings extends TagSettings {
  readonly dir: string
  readonly goroot: string | undefined
  readonly moduleCache: string | undefined
  /** The go.work to use: a path, `off`, or `undefined` to look for one. */
  readonly workFile: string | undefined
  /** Whether `-mod` demands or forbids the vendor directory. */
  readonly vendor: boolean | undefined
  /** What `-modfile` names in place of the main module's go.mod. */
  readonly modFile: string | undefined
}

/** Flags that instrument a build, and set the tag of their own name. */
export const INSTRUMENTATION = ['race', 'msan', 'asan']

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
  const { goVersion } = options
  if (goVersion !== undefined && !(goVersion.startsWith('go') && isGoVersion(goVersion.slice('go'.length)))) {
    fail(`invalid Go version "${goVersion}": must look like go1.21`)
  }

  function absolute(variable: string, value: string | undefined): string | undefined {
    if (!value) return undefined
    return paths.isAbsolute(value) ? paths.resolve(dir, value) : fail(`${variable} must be an absolute path: ${value}`)
  }

  const flags = parseFlags(env.GOFLAGS ?? '')
  const modFile = flags.get('modfile')
  const gopath = env.GOMODCACHE ? undefined : absolute('GOPATH', env.GOPATH?.split(paths.windows ? ';' : ':')[0])
  return {
    dir,
    goos,
    goarch,
    env,
    cgo: cgoEnabled(env, goos, goarch),
    tags: [
      ...(options.tags ?? flags.get('tags')?.split(/[ ,]/) ?? []).filter((tag) => tag !== ''),
      ...INSTRUMENTATION.filter((flag) => flags.get(flag) === 'true'),
    ],
    goroot: env.GOROOT ? paths.resolve(dir, env.GOROOT) : undefined,
    moduleCache: gopath ? paths.join(gopath, 'pkg/mod') : absolute('GOMODCACHE', env.GOMODCACHE),
    workFile: env.GOWORK === 'off' ? 'off' : absolute('GOWORK', env.GOWORK === 'auto' ? undefined : env.GOWORK),
    vendor: vendorChoice(flags.get('mod')),
    modFile: modFile ? paths.resolve(dir, modFile) : undefined,
  }
}

/** Left to itself, Go turns cgo on when it builds for the machine it runs on and has a C compiler. */
function cgoEnabled(env: Environment, goos: string, goarch: string): boolean {
  if (env.CGO_ENABLED === '0' || env.CGO_ENABLED === '1') return env.CGO_ENABLED === '1'
  return Boolean(env.CC) && goos === env.GOHOSTOS && goarch === env.GOHOSTARCH
}

function vendorChoice(mode: string | undefined): boolean | undefined {
  if (!mode) return undefined
  if (mode !== 'vendor' && mode !== 'mod' && mode !== 'readonly') {
    fail(`GOFLAGS: -mod=${mode} is not supported; choose from mod, readonly, vendor`)
  }
  return mode === 'vendor'
}

/** GOFLAGS is a list of `-name` and `-name=value`, any of which may be quoted as a whole. */
function parseFlags(text: string): Map<string, string> {
  const flags = new Map<string, string>()
  for (const [whole, doubleQuoted, singleQuoted] of text.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)) {
    const word = doubleQuoted ?? singleQuoted ?? whole
    const [, name, value] = /^--?([^-=][^=]*)(?:=(.*))?$/s.exec(word) ?? fail(`GOFLAGS: "${word}" is not a flag`)
    flags.set(name, value ?? 'true')
  }
  return flags
}

function fail(message: string): never {
  throw new LoadError('environment', message)
}
