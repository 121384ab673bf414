import type { FileContent, FileSystem } from './files/file-system'

/**
 * Go's environment variables by name, such as `GOROOT` and `GOFLAGS`, and `GOTC_MODULES`, the folder of the modules
 * that `@gotc/download` has fetched. An empty value counts as unset.
 */
export type Environment = Readonly<Record<string, string | undefined>>

/** Where loading takes place. `nodeHost` of `@gotc/loader/node` describes this machine. */
export interface Host {
  /** Where files are read from. */
  readonly fileSystem: FileSystem
  /** The absolute directory in which patterns are read and the search for go.mod and go.work starts. */
  readonly dir: string
  /** Without it: linux/amd64, no cgo, no module cache, and the embedded standard library. */
  readonly env?: Environment
}

/** Paths to leave out. */
export interface Exclusion {
  /** The absolute folder that the patterns start from. */
  readonly dir: string
  /**
   * Paths with slashes, as in a .gitignore: `*` and `?` match within a name, and `**` any number of folders. One with no
   * slash before its end matches at any depth. A folder takes along all that is below it.
   */
  readonly patterns: readonly string[]
}

/** What decides the packages and files that patterns stand for. */
export interface GraphOptions extends Host {
  /** Overrides `GOOS`. */
  readonly goos?: string
  /** Overrides `GOARCH`. */
  readonly goarch?: string
  /** Extra build tags. Overrides `-tags` in `GOFLAGS`. */
  readonly tags?: readonly string[]
  /** The folders that a wildcard does not enter, unless it starts in one. They can still be named and imported. */
  readonly exclude?: Exclusion
  /** Whether to add the tests of the matched packages. */
  readonly tests?: boolean
  /** Whether to list the `otherFiles` and `ignoredFiles` of the matched packages. */
  readonly otherFiles?: boolean
  /** The language version of the matched packages, such as `go1.21`, in place of their module's. */
  readonly goVersion?: string
  /** Contents that replace or add to the files of `fileSystem`, by path: an editor's unsaved buffers. */
  readonly overlay?: Readonly<Record<string, FileContent>> | ReadonlyMap<string, FileContent>
  /** The file that the pattern `-` stands for. It is named `<stdin>`, in `dir`. */
  readonly stdin?: FileContent
  /** Whether to read the standard library from GOROOT even where the embedded one would serve. */
  readonly stdlibFromSource?: boolean
}
