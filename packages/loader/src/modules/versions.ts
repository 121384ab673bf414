import { minorVersionOf } from '@gotc/syntax'

const MODULE_VERSION = /^v(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-([\dA-Za-z.-]+))?(?:\+incompatible)?$/
const NUMBER = /^\d+$/

/** The language version of a module that has no `go` line, or no go.mod. */
export const DEFAULT_GO_VERSION = '1.16'

/** Whether this is a module version in full, such as `v1.2.3-pre`. */
export function isModuleVersion(version: string): boolean {
  return MODULE_VERSION.test(version)
}

/** Orders two module versions by the rules of semantic versioning. */
export function compareModuleVersions(left: string, right: string): number {
  const a = MODULE_VERSION.exec(left)
  const b = MODULE_VERSION.exec(right)
  if (a === null || b === null) return Number(a !== null) - Number(b !== null)
  return compareLists(a.slice(1, 4), b.slice(1, 4)) || comparePrereleases(a[4], b[4])
}

function comparePrereleases(left: string | undefined, right: string | undefined): number {
  if (left === undefined || right === undefined) return Number(left === undefined) - Number(right === undefined)
  return compareLists(left.split('.'), right.split('.'))
}

function compareLists(left: string[], right: string[]): number {
  for (let i = 0; i < left.length && i < right.length; i++) {
    const [a, b] = [left[i], right[i]]
    if (a === b) continue
    const numeric = NUMBER.test(a)
    if (numeric !== NUMBER.test(b)) return numeric ? -1 : 1
    // Numbers can be too long for a double, but they have no leading zeros.
    if (numeric && a.length !== b.length) return a.length - b.length
    return a < b ? -1 : 1
  }
  return left.length - right.length
}

/** The 21 of a go.mod's `1.21.3`, of GOTOOLCHAIN's `go1.21rc1+auto` or of a VERSION file; 0 if there is no such number. */
export function releaseOf(goVersion: string | undefined): number {
  const [name] = (goVersion ?? '').split(/[\s+]/)
  return minorVersionOf(name.startsWith('go') ? name : `go${name}`) ?? 0
}
