import type { Problem } from '../catalog/package-sources'
import type { Failure } from '../failure'
import type { AssumedModule } from '../modules/loose-tree'
import type { MissingModule } from '../modules/missing'
import type { Module } from '../modules/module'

/** The packages that some patterns need. It is plain data, so it and each part of it can be sent to a worker. */
export interface PackageGraph {
  /** Every package comes after those it imports. */
  readonly packages: readonly PackageNode[]
  /** What the graph was made for. */
  readonly build: Build
  /** If there are any, `packages` is incomplete. */
  readonly failures: readonly Failure[]
}

/** What a load can tell of the code that is not in its graph. */
export interface Coverage {
  /** What must be downloaded. Once that is done another load may ask for more, as it then sees further. */
  readonly missing: readonly MissingModule[]
  readonly leftOut: LeftOut
  /** Set if the packages lie in a tree with no go.mod. */
  readonly assumedModule: AssumedModule | undefined
}

/** A graph as `loadGraph` finds it. */
export interface LoadedGraph extends PackageGraph, Coverage {}

/** Code that Go too would leave out, but that a user may think was checked. */
export interface LeftOut {
  /** The files of matched folders that would be part of the build with `CGO_ENABLED=1`. */
  readonly cgoFiles: readonly string[]
  /** The same in the other imported folders, but for the standard library. What they declare is undefined. */
  readonly dependencyCgoFiles: readonly string[]
  /** The roots of other modules below a folder that a wildcard searched. */
  readonly modules: readonly string[]
}

/** What checking a package needs to know of the graph as a whole. */
export interface Build {
  /** The operating system, such as `linux`. */
  readonly goos: string
  /** The architecture, such as `amd64`. */
  readonly goarch: string
  /** The contents that stand in for files, standard input among them, by absolute path. */
  readonly overlay: ReadonlyMap<string, Uint8Array>
}

/** One package, found but not yet parsed. */
export interface PackageNode {
  /** Unique in its graph, and spelled as by `go list`: the import path, or `q [p.test]` in the tests of `p`. */
  readonly id: string
  /** The import path. */
  readonly path: string
  /** The name in the first package clause, or `''` if there is none. */
  readonly name: string
  /** The folder of its files. */
  readonly dir: string
  /** The absolute paths of the files to check, in the order in which to check them. */
  readonly files: readonly string[]
  /**
   * Its files that are not Go: assembly, C, headers, `.syso` and the like. They are listed if the option `otherFiles` is
   * set, for one node of a matched folder: the variant with the package's own tests, or else the package.
   */
  readonly otherFiles?: readonly string[]
  /** Likewise the files, Go or not, that their names or build constraints keep out of the build. */
  readonly ignoredFiles?: readonly string[]
  /** The language version, such as `go1.21`; `undefined` means the newest. */
  readonly goVersion: string | undefined
  /** Whether a pattern matched it. The others are dependencies, of which only the API matters. */
  readonly root: boolean
  /** Whether it lies in GOROOT. */
  readonly standard: boolean
  /** The module that provides it, if any. */
  readonly module: Module | undefined
  /** The import path of the package for whose tests this variant exists. */
  readonly forTest: string | undefined
  /** One entry for each path that the files import, except `unsafe` and `C`. */
  readonly imports: readonly Import[]
  /** Errors in files that were left out of `files` because of them. */
  readonly problems: readonly Problem[]
}

/** What an import path, as written in the source, leads to. */
export type Import =
  /** To the package `id` of the graph. `violation` says why Go forbids this import, if it does. */
  | { readonly kind: 'source'; readonly path: string; readonly id: string; readonly violation?: string }
  /** To the package `path` of `@gotc/stdlib`. */
  | { readonly kind: 'embedded'; readonly path: string; readonly violation?: string }
  /** Nowhere: the package is missing, or the import is part of a cycle. If `absent`, only its module is not at hand. */
  | { readonly kind: 'broken'; readonly path: string; readonly reason: string; readonly absent?: boolean }
