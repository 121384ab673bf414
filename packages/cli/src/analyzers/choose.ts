import { existsSync } from 'node:fs'
import { type Analyzer, orderAnalyzers } from '@gotc/analysis'
import { analyzers as builtIn } from '@gotc/vet'
import { messageOf, UsageError } from '../exit'
import { importWithOwnLibraries } from './libraries'

/** Which analyzers are to run, as plain data. */
export interface AnalyzerChoice {
  /** The absolute paths of modules with more analyzers. */
  readonly modules?: readonly string[]
  readonly only?: readonly string[]
  readonly skip?: readonly string[]
}

export async function chooseAnalyzers(choice: AnalyzerChoice): Promise<Analyzer[]> {
  const { modules = [], only, skip = [] } = choice
  const available = new Set(builtIn)
  for (const path of modules) {
    try {
      for (const analyzer of await analyzersIn(path)) available.add(analyzer)
      orderAnalyzers([...available])
    } catch (error) {
      throw new UsageError(`cannot use the analyzer in ${path}: ${messageOf(error).split('\n')[0]}`)
    }
  }
  const names = [...available].map(({ name }) => name)
  const unknown = [...(only ?? []), ...skip].find((name) => !names.includes(name))
  if (unknown !== undefined) throw new UsageError(`no analyzer is named ${unknown}; there are ${names.join(', ')}`)
  const analyzers = [...available].filter(({ name }) => (only ?? names).includes(name) && !skip.includes(name))
  if (analyzers.length === 0) throw new UsageError('--only and --skip leave no analyzer to run')
  return analyzers
}

export async function analyzerDocs(choice: AnalyzerChoice): Promise<Map<string, string>> {
  return new Map((await chooseAnalyzers(choice)).map(({ name, doc }) => [name, doc]))
}

/** The default export, which may be a list, or else every export that has a `run`. `orderAnalyzers` validates them. */
async function analyzersIn(path: string): Promise<Analyzer[]> {
  if (!existsSync(path)) throw new Error('no such file')
  const exported = await importWithOwnLibraries(path)
  const found = 'default' in exported ? [exported.default].flat() : Object.values(exported).flat().filter(hasRun)
  if (found.length === 0) throw new Error('it exports no analyzer')
  return found as Analyzer[]
}

function hasRun(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'run' in value
}
