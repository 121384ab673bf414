// The packages that one package could import, from the nearest to those that take a search of the disk.
import type { PackageNode } from '@gotc/loader'
import type { Snapshot } from '@gotc/project'
import { type PackageCatalog, Rewriter, type TextEdit } from '@gotc/rewrite'
import { assumedName, isImportPath, mayImport, pathOf } from '@gotc/rewrite/internal'
import { stdlibPackages } from '@gotc/stdlib'
import { type File, isIdentifier, parseFile } from '@gotc/syntax'
import type { Scope } from '@gotc/types'
import { declaredIn } from './importable'
import { importableIn } from './of-snapshot'

/** Each is read to see what it exports. */
const MAX_NAMESAKES = 10

export interface Reachable {
  readonly path: string
  readonly name: string
}

/** The standard library, and what the project has loaded, of those whose names have a prefix. */
export function packagesAtHand({ graph }: Snapshot, home: PackageNode, prefix = ''): Reachable[] {
  const standard = stdlibPackages(graph.build).filter((path) => path.includes(prefix))
  const names = new Map(standard.map((path) => [path, assumedName(path)]))
  // To import one of these would close a cycle. The graph has each package after its imports.
  const importers = new Set([home.path])
  for (const { path, name, forTest, imports } of graph.packages) {
    if (forTest !== undefined) continue
    if (imports.some((edge) => importers.has(edge.path))) importers.add(path)
    else names.set(path, name)
  }
  return Array.from(names, ([path, name]) => ({ path, name })).filter(
    (it) => it.name.startsWith(prefix) && isOpenTo(home, it),
  )
}

/** All else that its module's dependencies have. */
export function packagesOnDisk(snapshot: Snapshot, home: PackageNode): Reachable[] {
  const catalog = importableIn(snapshot).from(home.dir)
  const paths = new Set([...catalog.tiers()].slice(1).flatMap((tier) => [...tier]))
  const known = new Set([...stdlibPackages(snapshot.graph.build), ...snapshot.graph.packages.map(({ path }) => path)])
  return [...paths]
    .filter((path) => !known.has(path) && mayImport(home.path, path))
    .map((path) => ({ path, name: catalog.nameOf(path) ?? '' }))
    .filter((it) => isOpenTo(home, it))
}

/** What a package declares. Outside the standard library, the types that it imports are not known. */
export function scopeOf(snapshot: Snapshot, dir: string, path: string): Scope | undefined {
  const loaded = nodeOf(snapshot, path)
  // Its text may have changed since the last key, which that of a dependency on the disk has not.
  if (loaded) return declaredIn(loaded.files, (file) => snapshot.text(file), snapshot.experiments)
  return snapshot.embedded(path)?.scope ?? importableIn(snapshot).scopeOf(dir, path)
}

/** For organizing the imports of a file in `dir`. */
export function catalogIn(snapshot: Snapshot, dir: string): PackageCatalog {
  const onDisk = importableIn(snapshot).from(dir)
  const scopes = new Map<string, Scope | undefined>()
  return {
    *tiers(): Iterable<Iterable<string>> {
      yield stdlibPackages(snapshot.graph.build)
      yield snapshot.graph.packages.flatMap(({ root, path }) => (root ? path : []))
      yield* onDisk.tiers()
    },
    nameOf: (path) => nodeOf(snapshot, path)?.name || onDisk.nameOf(path),
    exports(path, name) {
      if (!nodeOf(snapshot, path)) return onDisk.exports(path, name)
      if (!scopes.has(path)) scopes.set(path, scopeOf(snapshot, dir, path))
      return scopes.get(path)?.lookup(name) !== undefined
    },
  }
}

/**
 * The packages that `qualifier`, which nothing in `files` declares, may be the name of. Those that another of the files
 * imports come first, then the shorter paths.
 */
export function packagesNamed(snapshot: Snapshot, home: PackageNode, files: readonly File[], name: string): string[] {
  const pathsIn = (packages: Reachable[]): string[] => packages.flatMap((it) => (it.name === name ? it.path : []))
  const renamed = files.flatMap(({ imports }) => imports).filter((spec) => spec.name?.name === name)
  const near = new Set([...renamed.map(pathOf).filter(isImportPath), ...pathsIn(packagesAtHand(snapshot, home, name))])
  const paths = near.size > 0 ? [...near] : pathsIn(packagesOnDisk(snapshot, home))
  return paths.sort((a, b) => familiarity(home, b) - familiarity(home, a)).slice(0, MAX_NAMESAKES)
}

/** In the points of completion. */
export function familiarity({ imports }: PackageNode, path: string): number {
  return (imports.some((edge) => edge.path === path) ? 4 : 0) - path.length / 100
}

/** The edits that import a package under a name. They do not depend on what follows the imports, which may be broken. */
export function importEdits({ fileName, text }: File, { path, name }: Reachable): TextEdit[] {
  const header = parseFile(fileName, text, { importsOnly: true })
  return new Rewriter(header).addImport(path, name === assumedName(path) ? undefined : name).edits()
}

function nodeOf({ graph }: Snapshot, path: string): PackageNode | undefined {
  return graph.packages.find((node) => node.path === path && node.forTest === undefined)
}

function isOpenTo(home: PackageNode, { path, name }: Reachable): boolean {
  const isLibrary = isIdentifier(name) && name !== 'main' && isImportPath(path)
  return isLibrary && path !== home.path && mayImport(home.path, path)
}
