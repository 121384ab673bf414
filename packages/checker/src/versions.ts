import type { Checker } from './checker'
import { type Message, message } from './diagnostics/message'
import { report, type Where } from './diagnostics/report'

/** The N of go1.N, the newest language version that gotc knows. */
export const CURRENT_MINOR_VERSION = 27

const VERSION = /^go1(?:\.(0|[1-9]\d*)(?:\.\d+|[a-z]+\d*)?)?(?:-.*)?$/

/** The N of a version such as `go1.21.3`. Anything else, the empty string included, sets no limit. */
export function minorVersionOf(version: string): number {
  const match = VERSION.exec(version)
  return match === null ? Number.POSITIVE_INFINITY : Number(match[1] ?? 0)
}

/** Whether the current file may use what go1.`minorVersion` added. */
export function allows(checker: Checker, minorVersion: number): boolean {
  return checker.environment.file.minorVersion >= minorVersion
}

/** Reports `feature` unless the current file may use it, and tells whether it may. */
export function requireVersion(
  checker: Checker,
  where: Where,
  minorVersion: number,
  feature: string | Message,
): boolean {
  if (allows(checker, minorVersion)) return true
  report(checker, where, 'UnsupportedFeature', message`${feature} requires go1.${minorVersion} or later`)
  return false
}
