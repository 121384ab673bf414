import type { MissingModule } from './missing'
import type { Module } from './module'

/** Where a package lies, and under which import path. */
export interface Location {
  readonly path: string
  readonly dir: string
  /** `undefined` for a package of GOROOT. */
  readonly module: Module | undefined
}

/** Why an import path leads nowhere, with what to do about it. */
export interface NotFound {
  readonly reason: string
  /** Set if the package may well exist, in a module that is not at hand. It lists what a download could bring. */
  readonly missing?: readonly MissingModule[]
}

export function ambiguity(path: string, places: readonly string[]): NotFound {
  return { reason: `ambiguous import: found package ${path} in ${places.join(' and ')}` }
}

export function notInStd(path: string): NotFound {
  return { reason: `package ${path} is not in std` }
}

/** A tree of packages that a wildcard can search. */
export interface Tree {
  readonly module: Module
  /** The `ignore` directives of its go.mod. */
  readonly ignores: readonly string[]
}

/** The modules other than the main ones: in the module cache and replacements, or in the vendor directory. */
export interface Dependencies {
  /**
   * Every package with this import path, or why one that might exist is out of reach.
   *
   * @param thorough Whether to look beyond the modules that go.mod lists. Go does so only when it must.
   */
  find(path: string, thorough: boolean): Location[] | NotFound
  /** What to say when `find` has found nothing. */
  explainMissing(path: string): NotFound
  /** The modules whose path `wanted` accepts. */
  trees(wanted: (modulePath: string) => boolean): Tree[]
  /** What must be downloaded before `trees` has all that a build could use. */
  missingAmong(wanted: (modulePath: string) => boolean): MissingModule[]
}
