import { LoadError } from './failure'

/** The flags in GOFLAGS that bear on loading. */
export interface GoFlags {
  readonly tags: readonly string[]
  /** Those of {@link INSTRUMENTATION} that are on. */
  readonly instrumentation: readonly string[]
  /** What `-mod` says. */
  readonly moduleMode: (typeof MODULE_MODES)[number] | undefined
  /** What `-modfile` names in place of the main module's go.mod. */
  readonly modFile: string | undefined
  /** What `-buildmode` and `-ldflags` say, or nothing. */
  readonly buildMode: string
  readonly linkerFlags: string
}

/** Flags that instrument a build, and set the tag of their own name. */
export const INSTRUMENTATION = ['race', 'msan', 'asan']

const MODULE_MODES = ['mod', 'readonly', 'vendor'] as const
const TRUE = /^(?:1|t|T|true|True|TRUE)$/

export function parseGoFlags(text: string): GoFlags {
  // A flag with no `=` has the value `undefined`.
  const flags = new Map<string, string | undefined>()
  for (const word of wordsOf(text)) {
    const [, name, value] = /^--?([^-=][^=]*)(?:=(.*))?$/s.exec(word) ?? fail(`"${word}" is not a flag`)
    flags.set(name, value)
  }
  const argumentOf = (name: string): string =>
    flags.has(name) ? (flags.get(name) ?? fail(`-${name} needs a value, as in -${name}=VALUE`)) : ''

  const [tags, mode, modFile] = ['tags', 'mod', 'modfile'].map(argumentOf)
  const moduleMode = MODULE_MODES.find((known) => known === mode)
  if (mode && !moduleMode) fail(`-mod=${mode} is not supported; choose from ${MODULE_MODES.join(', ')}`)
  if (modFile && !modFile.endsWith('.mod')) fail(`-modfile=${modFile}: the name must end in .mod`)
  return {
    // The old form of the list has spaces and may have quotes.
    tags: /[ ']/.test(tags) ? wordsOf(tags) : tags.split(','),
    instrumentation: INSTRUMENTATION.filter((name) => flags.has(name) && TRUE.test(flags.get(name) ?? 'true')),
    moduleMode,
    modFile: modFile || undefined,
    buildMode: flags.get('buildmode') ?? '',
    linkerFlags: flags.get('ldflags') ?? '',
  }
}

/** Splits at spaces. A word may be quoted as a whole. */
function wordsOf(text: string): string[] {
  return [...text.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(([whole, double, single]) => double ?? single ?? whole)
}

function fail(message: string): never {
  throw new LoadError('environment', `GOFLAGS: ${message}`)
}
