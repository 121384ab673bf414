import type { Environment } from '../options'
import { architectureFeatures } from './features'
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
    // `regabi` stands for the register ABI, which the architecture decides.
    else if (word !== '' && word !== 'regabi') enabled.add(word)
  }
  return new Set([...always, ...enabled])
}
