import { readFileSync, realpathSync, statSync } from 'node:fs'
import { delimiter, dirname, isAbsolute, join } from 'node:path'
import type { Environment } from '../options'
import { homeOf, moduleStoreFolder } from './cache-folder'

/** Node's names for systems and architectures, where Go's differ. */
const GO_NAMES: Readonly<Record<string, string>> = {
  win32: 'windows',
  sunos: 'solaris',
  x64: 'amd64',
  ia32: '386',
  mipsel: 'mipsle',
}

/**
 * What `go env` would say, found without running it: the variables that are set, then the file that `go env -w`
 * writes, then GOROOT's go.env, then the defaults for this machine.
 */
export function goEnvironment(variables: Environment): Environment {
  const explicit = chosenVariables(variables, RELEVANT)
  const goroot = explicit.GOROOT ?? findGoroot(variables)
  const home = homeOf(variables)
  const goos = GO_NAMES[process.platform] ?? process.platform
  const goarch = process.arch === 'ppc64' && goos === 'linux' ? 'ppc64le' : (GO_NAMES[process.arch] ?? process.arch)
  return {
    GOOS: goos,
    GOARCH: goarch,
    GOHOSTOS: goos,
    GOHOSTARCH: goarch,
    GOROOT: goroot,
    GOPATH: home && join(home, 'go'),
    CC: findProgram(['darwin', 'freebsd', 'openbsd'].includes(goos) ? 'clang' : 'gcc', variables),
    GOTC_MODULES: moduleStoreFolder(variables),
    ...readVariables(goroot && join(goroot, 'go.env'), RELEVANT),
    ...explicit,
  }
}

/** The variables that loading depends on. Others, such as GOPROXY, may hold secrets and are not passed around. */
const RELEVANT =
  /^(?:CC|CGO_ENABLED|GO(?:ROOT|OS|ARCH|FLAGS|WORK|MODCACHE|PATH|TOOLCHAIN|EXPERIMENT|DEBUG|386|AMD64|ARM|ARM64|MIPS|MIPS64|PPC64|RISCV64))$/

/** Those of Go's variables that `names` matches and that the user has set, in `variables` or with `go env -w`. */
export function chosenVariables(variables: Environment, names: RegExp): Environment {
  return { ...readVariables(userFile(variables), names), ...among(Object.entries(variables), names) }
}

function among(entries: [string, string | undefined][], names: RegExp): Environment {
  return Object.fromEntries(entries.filter(([name, value]) => value && names.test(name)))
}

function userFile(variables: Environment): string | undefined {
  if (variables.GOENV) return variables.GOENV === 'off' ? undefined : variables.GOENV
  const home = homeOf(variables)
  let configuration = variables.XDG_CONFIG_HOME || (home && join(home, '.config'))
  if (process.platform === 'darwin') configuration = home && join(home, 'Library', 'Application Support')
  if (process.platform === 'win32') configuration = variables.APPDATA
  return configuration && join(configuration, 'go', 'env')
}

/** The `NAME=value` lines of a file. Like Go, it takes a file that cannot be read for an empty one. */
function readVariables(file: string | undefined, names: RegExp): Environment {
  const text = (file && unlessFailing(() => readFileSync(file, 'utf8'))) ?? ''
  return among(
    [...text.matchAll(/^\uFEFF?([A-Z]\w*)=(.*)$/gm)].map(([, name, value]) => [name, value]),
    names,
  )
}

/** `go` is GOROOT/bin/go, or GOROOT/bin/GOOS_GOARCH/go, and is often reached through a link. */
function findGoroot(variables: Environment): string | undefined {
  const program = findProgram('go', variables)
  const real = program && unlessFailing(() => realpathSync(program))
  if (!real) return undefined
  const above = dirname(dirname(real))
  return [above, dirname(above)].find((dir) => isFile(join(dir, 'src', 'unsafe', 'unsafe.go')))
}

function findProgram(name: string, variables: Environment): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name
  const dirs = (variables.PATH ?? variables.Path ?? '').split(delimiter).filter((dir) => isAbsolute(dir))
  return dirs.map((dir) => join(dir, file)).find(isFile)
}

function isFile(path: string): boolean {
  return unlessFailing(() => statSync(path, { throwIfNoEntry: false })?.isFile()) ?? false
}

function unlessFailing<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
