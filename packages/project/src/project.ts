import type { ProjectOptions } from './options'
import type { Change, Snapshot } from './snapshot/snapshot'
import { firstSnapshot } from './snapshot/state'

/** Go packages over time. It holds no resource, so there is nothing to close. */
export interface Project {
  /** The packages as they are now. */
  readonly snapshot: Snapshot
  /** Moves on to `snapshot.with(change)`, and gives that. */
  apply(change: Change): Snapshot
}

/**
 * Opens the packages of a host. Nothing is read until a question is asked.
 *
 * @throws If `options.dir` is not an absolute path.
 */
export function openProject(options: ProjectOptions): Project {
  let snapshot = firstSnapshot(options)
  return {
    get snapshot(): Snapshot {
      return snapshot
    },
    apply(change: Change): Snapshot {
      snapshot = snapshot.with(change)
      return snapshot
    },
  }
}
