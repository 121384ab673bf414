// What passes between threads and into the cache. All of it is plain data.
import type { PackageGraph } from '@gotc/loader'
import type { Digest } from '../cache/digest'
import type { CacheSettings } from '../cache/settings'
import type { Verdict } from '../report/result'
import type { Job } from './pass'

/** What every thread of a run starts from. */
export interface Setup {
  readonly graph: PackageGraph
  readonly job: Job
  readonly cache: CacheSettings | undefined
  /** Whether outcomes list their sources, as the cache and `--watch` need. */
  readonly digestSources: boolean
}

/** One package to run the job on. */
export interface Task {
  /** Its index in the graph. */
  readonly index: number
  /** Whether another package of the graph imports it. */
  readonly imported: boolean
  /** Whether only the API is wanted, ahead of the full task, which another thread is running. */
  readonly preview: boolean
}

export interface Fingerprints {
  /** Covers declarations and facts, but not where they stand in their files. */
  readonly declarations: Digest
  /** Covers their positions too. */
  readonly exact: Digest
}

/** All that the importers of a package may know of it, with fingerprints of that package alone. */
export interface LocalApi {
  readonly exportData: Uint8Array
  /** What the pass learnt about the package for use in its importers. */
  readonly facts: Uint8Array | undefined
  readonly fingerprints: Fingerprints
}

/** The same within a graph. Its fingerprints also cover every package below it. */
export interface Api extends LocalApi {
  readonly id: string
}

/** What came of a task. */
export interface Outcome extends Verdict {
  /** Absent if nothing imports the package, or if it could not be checked. */
  readonly api: Api | undefined
  /** The digest of each file as it was read, by path, if the setup asks for it. */
  readonly sources: readonly (readonly [path: string, digest: Digest])[]
  readonly cached: boolean
}

/** A message to a worker. It answers with an {@link Outcome}. */
export interface Assignment {
  readonly task: Task
  readonly newApis: readonly Api[]
}
