import type { Environment } from '../options'
import { PARENT_SYSTEMS, UNIX_SYSTEMS } from './platforms'

/** What decides which build tags hold. */
export interface TagSettings {
  readonly goos: string
  readonly goarch: string
  readonly cgo: boolean
  /** The tags that the user asked for. */
  readonly tags: readonly string[]
  readonly env: Environment
}

/** The tags that hold in a build with Go 1.`release`. */
export function satisfiedTags(settings: TagSettings, release: number): Set<string> {
  const { goos, goarch, env } = settings
  const tags = new Set([goos, PARENT_SYSTEMS.get(goos) ?? goos, goarch, 'gc', ...settings.tags])
  if (UNIX_SYSTEMS.has(goos)) tags.add('unix')
  if (settings.cgo) tags.add('cgo')
  for (let minor = 1; minor <= release; minor++) tags.add(`go1.${minor}`)
  for (const feature of architectureFeatures(goarch, env)) tags.add(`${goarch}.${feature}`)
  for (const experiment of toolchainExperiments(settings, release)) tags.add(`goexperiment.${experiment}`)
  if (tags.has('goexperiment.boringcrypto')) tags.add('boringcrypto')
  return tags
}

function architectureFeatures(goarch: string, env: Environment): string[] {
  // Options such as `,softfloat` follow the level and set no tag.
  const level = (variable: string, fallback: string): string => (env[variable] || fallback).split(',')[0]
  const upTo = (levels: string[], chosen: string): string[] => levels.slice(0, levels.indexOf(chosen) + 1)
  switch (goarch) {
    case '386':
      return [level('GO386', 'sse2')]
    case 'amd64':
      return upTo(['v1', 'v2', 'v3', 'v4'], level('GOAMD64', 'v1'))
    case 'arm':
      return upTo(['5', '6', '7'], level('GOARM', '7'))
    case 'arm64':
      return arm64Features(level('GOARM64', 'v8.0'))
    case 'mips':
    case 'mipsle':
      return [level('GOMIPS', 'hardfloat')]
    case 'mips64':
    case 'mips64le':
      return [level('GOMIPS64', 'hardfloat')]
    case 'ppc64':
    case 'ppc64le':
      return upTo(['power8', 'power9', 'power10'], level('GOPPC64', 'power8'))
    case 'riscv64':
      return upTo(['rva20u64', 'rva22u64', 'rva23u64'], level('GORISCV64', 'rva20u64'))
    case 'wasm':
      return ['satconv', 'signext']
    default:
      return []
  }
}

/** Arm v9.n includes v8.(n+5). */
function arm64Features(level: string): string[] {
  const minor = Number(/^v[89]\.(\d)$/.exec(level)?.[1] ?? 0)
  const series = (major: number, last: number): string[] => Array.from({ length: last + 1 }, (_, i) => `v${major}.${i}`)
  return level.startsWith('v9') ? [...series(9, minor), ...series(8, Math.min(minor + 5, 9))] : series(8, minor)
}

const REGISTER_ABI = ['regabiwrappers', 'regabiargs']
const REGISTER_ARCHITECTURES = ['amd64', 'arm64', 'loong64', 'ppc64', 'ppc64le', 'riscv64', 's390x']
const WITHOUT_DWARF5 = ['aix', 'darwin', 'ios']
const DEFAULT_IN_GO_1_27 = ['jsonv2', 'greenteagc', 'randomizedheapbase64', 'sizespecializedmalloc']

/** The toolchain's defaults, changed by GOEXPERIMENT: a list of `name`, `noname` and `none`. */
function toolchainExperiments({ goos, goarch, env }: TagSettings, release: number): Set<string> {
  const always = REGISTER_ARCHITECTURES.includes(goarch) ? REGISTER_ABI : []
  const enabled = new Set(release >= 27 ? DEFAULT_IN_GO_1_27 : [])
  if (release >= 27 && !WITHOUT_DWARF5.includes(goos)) enabled.add('dwarf5')
  for (const word of (env.GOEXPERIMENT ?? '').split(',')) {
    if (word === 'none') enabled.clear()
    else if (word.startsWith('no')) enabled.delete(word.slice('no'.length))
    else if (word !== '') enabled.add(word)
  }
  return new Set([...always, ...enabled])
}
