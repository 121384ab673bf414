/** The feature tags of architectures, such as `amd64.v3`. */
import { LoadError } from '../failure'
import type { Environment } from '../options'

interface Levels {
  /** The environment variable that chooses among them. */
  readonly variable: string
  readonly names: readonly string[]
  /** The default, if that is not the first. */
  readonly fallback?: string
  /** The levels that a level includes, itself among them. */
  readonly includes: (level: string, names: readonly string[]) => readonly string[]
}

const itself: Levels['includes'] = (level) => [level]
const allEarlier: Levels['includes'] = (level, names) => names.slice(0, names.indexOf(level) + 1)

const armSeries = (major: number, last: number): string[] =>
  Array.from({ length: last + 1 }, (_, minor) => `v${major}.${minor}`)

/** Arm v9.n includes v8.(n+5). */
function arm64Includes(level: string): string[] {
  const minor = Number(level.at(-1))
  return level.startsWith('v9')
    ? [...armSeries(9, minor), ...armSeries(8, Math.min(minor + 5, 9))]
    : armSeries(8, minor)
}

const MIPS: Levels = { variable: 'GOMIPS', names: ['hardfloat', 'softfloat'], includes: itself }
const MIPS64: Levels = { ...MIPS, variable: 'GOMIPS64' }
const PPC64: Levels = { variable: 'GOPPC64', names: ['power8', 'power9', 'power10'], includes: allEarlier }

const LEVELS: Readonly<Record<string, Levels | undefined>> = {
  386: { variable: 'GO386', names: ['sse2', 'softfloat', '387'], includes: itself },
  amd64: { variable: 'GOAMD64', names: ['v1', 'v2', 'v3', 'v4'], includes: allEarlier },
  arm: { variable: 'GOARM', names: ['5', '6', '7'], fallback: '7', includes: allEarlier },
  arm64: { variable: 'GOARM64', names: [...armSeries(8, 9), ...armSeries(9, 5)], includes: arm64Includes },
  mips: MIPS,
  mipsle: MIPS,
  mips64: MIPS64,
  mips64le: MIPS64,
  ppc64: PPC64,
  ppc64le: PPC64,
  riscv64: { variable: 'GORISCV64', names: ['rva20u64', 'rva22u64', 'rva23u64'], includes: allEarlier },
}

/** These are on whatever GOWASM says. */
const WASM_FEATURES = ['satconv', 'signext']

export function architectureFeatures(goarch: string, env: Environment): readonly string[] {
  if (goarch === 'wasm') return WASM_FEATURES
  const levels = LEVELS[goarch]
  if (levels === undefined) return []
  const { variable, names, fallback = names[0], includes } = levels
  // Options such as `,softfloat` follow the level and set no tag.
  const [level] = (env[variable] || fallback).split(',')
  if (names.includes(level)) return includes(level, names)
  throw new LoadError('environment', `unknown ${variable} "${level}"; choose from ${names.join(', ')}`)
}
