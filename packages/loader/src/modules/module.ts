/** The module that provides a package. */
export interface Module {
  /** The module path. */
  readonly path: string
  /** The selected version, or `undefined` for a main module. */
  readonly version: string | undefined
  /** Where its files are, after any replacement. */
  readonly dir: string
  /** The `go` line of its go.mod, such as `1.21`, else `1.16`; `undefined` for what a vendor manifest does not list. */
  readonly goVersion: string | undefined
}
