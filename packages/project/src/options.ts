import type { AnalysisSettings, Analyzer } from '@gotc/analysis'
import type { BuildRules, GraphOptions } from '@gotc/loader'
import type { Equipment } from './equipment'

/** The choices that may change while a project is open. */
export interface Settings
  extends Pick<
    GraphOptions,
    'goos' | 'goarch' | 'tags' | 'exclude' | 'tests' | 'otherFiles' | 'goVersion' | 'stdlibFromSource'
  > {
  /** The packages to report on. The default is `./...`. */
  readonly patterns?: readonly string[]
  /** The names of language experiments to turn on. */
  readonly experiments?: readonly string[]
  /** What `findings` runs. */
  readonly analyzers?: readonly Analyzer[]
  /** Their options, and which comments silence them. Nothing that they find in a file of `exclude` is reported. */
  readonly analysis?: AnalysisSettings
  /** Whether an analyzer that leaves `usesComments` unset gets comments. The default is true; without them a run is quicker. */
  readonly analyzeComments?: boolean
  /** With `buildRules` of `@gotc/build`, all diagnostics and findings include what else `go build` would refuse. */
  readonly buildRules?: BuildRules
}

export interface ProjectOptions extends GraphOptions, Settings, Equipment {}

export interface QuestionOptions {
  /** Once it is aborted, the answer is rejected with its reason. The packages that were finished stay so. */
  readonly signal?: AbortSignal
  /** Leaves out what the project's `buildRules` would add, for which the bodies of all dependencies are checked. */
  readonly skipBuildRules?: boolean
  /** Is called after each package that was not known already. */
  onProgress?(done: number, total: number, latest: string): void
}

export interface FileQuestionOptions extends QuestionOptions {
  /** Checks a file that is no test only without its package's tests, which is quicker and rarely finds less. */
  readonly skipTests?: boolean
}

export function patternsOf({ patterns = [] }: Settings): readonly string[] {
  return patterns.length > 0 ? patterns : ['./...']
}

/** Whether the graph must list the files that are not checked. */
export function listsOtherFiles({ otherFiles, analyzers = [] }: Settings): boolean {
  const all = new Set(analyzers)
  for (const { requires = [] } of all) for (const required of requires) all.add(required)
  return otherFiles || [...all].some(({ usesOtherFiles }) => usesOtherFiles)
}

/** Lists are the same if their items are. */
export function isSameSetting(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? a.length === b.length && a.every((item, at) => item === b[at]) : a === b
}
