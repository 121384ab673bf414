const VERSION = /^go1(?:\.(0|[1-9]\d*)(?:\.\d+|[a-z]+\d*)?)?(?:-.*)?$/
const RELEASE = /^1\.(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*))?(?:[a-z]+\d+)?$/

/**
 * The 21 of `go1.21`, `go1.21.3` or `go1.21rc1`, which is all that the language depends on. `undefined` for what is not
 * a Go version, such as the empty `goVersion` of a file that names none.
 */
export function minorVersionOf(version: string): number | undefined {
  const match = VERSION.exec(version)
  return match === null ? undefined : Number(match[1] ?? 0)
}

/** Whether this may follow `go` in a go.mod: `1.21`, `1.21.3` or `1.21rc1`. */
export function isGoVersion(version: string): boolean {
  return RELEASE.test(version)
}
