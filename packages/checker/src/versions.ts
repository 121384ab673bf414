import { minorVersionOf } from '@gotc/syntax'
import { type Message, message } from './diagnostics/message'
import { report, type Where } from './diagnostics/report'
import type { Checker } from './state/checker'

/** The N of go1.N, the newest language version that gotc knows. */
export const CURRENT_MINOR_VERSION = 27

/** The N of the newest go1.N whose features `version` allows. What is no version, as the empty string, sets no limit. */
export function languageLevelOf(version: string): number {
  return minorVersionOf(version) ?? Number.POSITIVE_INFINITY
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
