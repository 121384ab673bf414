import type { Snapshot } from '@gotc/project'
import { packagesAtHand, packagesOnDisk, type Reachable } from '../importable/reach'
import { matchOf } from './match'
import type { Offer } from './offer'

/** The paths that start with what has been typed, then those whose package's name does, then those that hold it. */
export function importPaths(snapshot: Snapshot, file: string, typed: string): Offer[] {
  const [home] = snapshot.packagesOf(file)
  if (home === undefined) return []
  const offersOf = (packages: readonly Reachable[]): Offer[] =>
    packages.flatMap(({ path: label, name }): Offer[] => {
      const match = label.includes(typed) ? matchOf(label, typed) : undefined
      if (match === undefined) return []
      const points = (name.startsWith(typed) ? Math.max(match, -1) : match) - label.split('/').length / 10
      return [{ label, points, describe: () => ({ label, kind: 'package', detail: name }) }]
    })
  const atHand = offersOf(packagesAtHand(snapshot, home))
  const isInModule = /^[^/]+\.[^/]+\//.test(typed)
  return isInModule ? [...atHand, ...offersOf(packagesOnDisk(snapshot, home))] : atHand
}
