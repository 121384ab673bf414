// What passes between threads and into the store. All of it is plain data.
import type { AnalysisSettings } from '@gotc/analysis'
import type { Exclusion, PackageGraph } from '@gotc/loader'
import type { Verdict } from '../reports/finding'

/** What is done to each package, with every choice that can change the results. It is part of each key. */
export interface Job {
  readonly experiments: readonly string[]
  /** The names of the analyzers to run after the check, if it is an analysis. */
  readonly analyzers: readonly string[] | undefined
  readonly comments: boolean
  readonly analysis?: AnalysisSettings
  /** The files that analyzers do not report on. */
  readonly exclude?: Exclusion
  /** Set if the rules of the build are applied. */
  readonly build?: true
}

/** What every thread of a run starts from. A thread answers it with `ready`. */
export interface Setup {
  readonly graph: PackageGraph
  readonly job: Job
  readonly lazy: LazySources | undefined
}

/** The packages that are checked only as far as they are used, by id, each with its files if there is a store. */
export type LazySources = ReadonlyMap<string, readonly SourceDigest[] | undefined>

/** One package to run the job on. */
export interface Task {
  readonly id: string
  /** Whether another package of the graph imports it. */
  readonly imported: boolean
  /** Whether only the API is wanted, ahead of the full task, which another thread is running. */
  readonly preview: boolean
  /** The files as a snapshot has them, for a thread that would otherwise read the disk as it is now. */
  readonly contents?: ReadonlyMap<string, Uint8Array>
}

export interface Fingerprints {
  /** Covers declarations and facts, but not where they stand in their files. */
  readonly declarations: string
  /** Covers their positions too. */
  readonly exact: string
}

/** All that the importers of a package may know of it, with fingerprints of that package alone. */
export interface Api {
  readonly exportData: Uint8Array
  /** What analyzers learnt about the package for use in its importers. */
  readonly facts: Uint8Array | undefined
  readonly fingerprints: Fingerprints
}

/** What a job made of a package. */
export interface Product extends Verdict {
  /** Absent if nothing imports the package, or if it could not be checked. */
  readonly api: Api | undefined
  /** What the rules of the build leave for their conclusion. */
  readonly claims?: unknown
}

/** A file as it was read. */
export type SourceDigest = readonly [path: string, size: number, digest: string]

/** What came of a task. */
export interface Outcome extends Product {
  /** Listed if there is a store. */
  readonly sources: readonly SourceDigest[]
  /** Whether it was known already. */
  readonly recalled: boolean
  /** Set if a lazy dependency has proved to be broken, which makes the outcome void. */
  readonly misled?: true
}

/** A thread answers it with an {@link Outcome}. */
export interface Assignment {
  readonly task: Task
  /** The APIs that the thread has not been sent yet, each after those of its imports. */
  readonly newApis: readonly (readonly [id: string, api: Api])[]
}
