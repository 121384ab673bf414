import { type Analyzer, orderAnalyzers } from '@gotc/analysis'
import { nearestName } from '@gotc/checker/internal'
import { analyzers as builtIn } from '@gotc/vet'
import { messageOf, UsageError } from '../exit'
import { importWithOwnLibraries } from './libraries'

/** Which analyzers are to run, as plain data. */
export interface AnalyzerChoice {
  /** The files and packages with more analyzers, as the user has named them. */
  readonly modules?: readonly string[]
  /** The folder from which those are sought. */
  readonly dir?: string
  readonly only?: readonly string[]
  readonly skip?: readonly string[]
  /** What gotc.json turns off, unless `only` names it. It may name analyzers that are not loaded. */
  readonly disabled?: readonly string[]
}

export interface AvailableAnalyzers {
  readonly builtIn: readonly Analyzer[]
  readonly custom: readonly Analyzer[]
  readonly all: readonly Analyzer[]
}

export async function availableAnalyzers({ modules = [], dir = '.' }: AnalyzerChoice): Promise<AvailableAnalyzers> {
  const all = new Set(builtIn)
  for (const module of modules) {
    try {
      for (const analyzer of analyzersIn(await importWithOwnLibraries(module, dir))) all.add(analyzer)
      orderAnalyzers([...all])
    } catch (error) {
      throw new UsageError(`cannot use the analyzer in ${module}: ${messageOf(error).split('\n')[0]}`)
    }
  }
  return { builtIn, custom: [...all].slice(builtIn.length), all: [...all] }
}

export async function chooseAnalyzers(choice: AnalyzerChoice): Promise<Analyzer[]> {
  const { only, skip = [], disabled = [] } = choice
  const { all } = await availableAnalyzers(choice)
  const names = all.map(({ name }) => name)
  const unknown = [...(only ?? []), ...skip].find((name) => !names.includes(name))
  if (unknown !== undefined) {
    const meant = nearestName(unknown, names)
    throw new UsageError(
      `no analyzer is named ${unknown}; ${meant ? `did you mean ${meant}?` : `there are ${names.join(', ')}`}`,
    )
  }
  const analyzers = all.filter(({ name }) => (only?.includes(name) ?? !disabled.includes(name)) && !skip.includes(name))
  if (analyzers.length > 0) return analyzers
  throw new UsageError(`${only || disabled.length === 0 ? '--only' : 'gotc.json'} and --skip leave no analyzer to run`)
}

export async function analyzerDocs(choice: AnalyzerChoice): Promise<Map<string, string>> {
  return new Map((await availableAnalyzers(choice)).all.map(({ name, doc }) => [name, doc]))
}

/** The default export, which may be a list, or else every export that has a `run`. `orderAnalyzers` validates them. */
function analyzersIn(exported: Readonly<Record<string, unknown>>): Analyzer[] {
  // Of a module that was compiled to CommonJS, the default export is all of its exports.
  const inner = Object(exported.default)
  if (inner.__esModule) return analyzersIn(inner)
  const found = 'default' in exported ? [exported.default].flat() : Object.values(exported).flat().filter(hasRun)
  if (found.length === 0) throw new Error('it exports no analyzer')
  return found as Analyzer[]
}

function hasRun(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'run' in value
}
