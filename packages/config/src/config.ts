import type { AnalysisSettings } from '@gotc/analysis'
import type { Exclusion } from '@gotc/loader'

/** What a gotc.json says, as plain data. All but `disabled` and `build` are settings of a project, under the same names. */
export interface Config {
  readonly tags: readonly string[] | undefined
  readonly exclude: Exclusion | undefined
  readonly analysis: AnalysisSettings
  /** The names of the analyzers that are turned off. */
  readonly disabled: readonly string[]
  /** Whether checks apply the rules of `@gotc/build`. */
  readonly build: boolean
}

/** Something wrong in a gotc.json. */
export interface ConfigProblem {
  readonly message: string
  /** Both count from 1, and the column counts bytes. */
  readonly line: number
  readonly column: number
  /** Offsets in the text. */
  readonly pos: number
  readonly end: number
}

/** The result of `parseConfig`. */
export interface ParsedConfig {
  /** It has all that is right, even if there are problems. */
  readonly config: Config
  /** Sorted by place. After an error of syntax, there is only that. */
  readonly problems: readonly ConfigProblem[]
}
