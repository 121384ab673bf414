// The packages that one package could import, from the nearest to those that take a search of the disk.
import type { PackageNode } from '@gotc/loader'
import type { Snapshot } from '@gotc/project'
import { assumedName, mayImport } from '@gotc/rewrite/internal'
import { stdlibPackages } from '@gotc/stdlib'
import type { Scope } from '@gotc/types'
import { importableIn } from './of-snapshot'

export interface Reachable {
  readonly path: string
  readonly name: string
}

/** The standard library, and what the project has loaded. */
export function packagesAtHand({ graph }: Snapshot, home: PackageNode): Reachable[] {
  const names = new Map(stdlibPackages(graph.build).map((path) => [path, assumedName(path)]))
  for (const { path, name, forTest } of graph.packages) if (name && forTest === undefined) names.set(path, name)
  return Array.from(names, ([path, name]) => ({ path, name })).filter((it) => isOpenTo(home, it))
}

/** All that its module's dependencies have. */
export function packagesOnDisk(snapshot: Snapshot, home: PackageNode): Reachable[] {
  const catalog = importableIn(snapshot).from(home.dir)
  const paths = new Set([...catalog.tiers()].slice(1).flatMap((tier) => [...tier]))
  const known = new Set(packagesAtHand(snapshot, home).map(({ path }) => path))
  return [...paths]
    .filter((path) => !known.has(path) && mayImport(home.path, path))
    .map((path) => ({ path, name: catalog.nameOf(path) ?? '' }))
    .filter((it) => isOpenTo(home, it))
}

/** What a package declares. Outside the standard library, the types that it imports are not known. */
export function scopeOf(snapshot: Snapshot, home: PackageNode, path: string): { scope?: Scope; isTyped: boolean } {
  const standard = snapshot.embedded(path)
  if (standard) return { scope: standard.scope, isTyped: true }
  return { scope: importableIn(snapshot).scopeOf(home.dir, path), isTyped: false }
}

function isOpenTo(home: PackageNode, { path, name }: Reachable): boolean {
  return name !== '' && name !== 'main' && path !== home.path && mayImport(home.path, path)
}
