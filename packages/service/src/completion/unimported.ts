// Packages that the file does not import yet, and their members.
import type { Snapshot } from '@gotc/project'
import { RewriteError, Rewriter } from '@gotc/rewrite'
import { assumedName, pathOf } from '@gotc/rewrite/internal'
import { parseFile } from '@gotc/syntax'
import { packagesAtHand, packagesOnDisk, type Reachable, scopeOf } from '../importable/reach'
import { exportsOf } from './candidates'
import type { Completion } from './completion'
import { bestOf, type Offer } from './offer'
import type { Ranker } from './ranker'
import type { Site } from './site'

/** They are a guess, and must not crowd out what is in scope. */
const UNIMPORTED = -8
const MAX_PACKAGES = 10

export function unimportedPackages(snapshot: Snapshot, site: Site, typed: string): Offer[] {
  if (typed === '') return []
  const isNew = ({ name, path }: Reachable): boolean =>
    name.startsWith(typed) && !site.scope.resolve(name, site.name.node.pos) && !isImported(site, path)
  const offers = packagesAtHand(snapshot, site.node)
    .filter(isNew)
    .map((found): Offer => {
      const { name: label, path } = found
      return {
        label,
        points: UNIMPORTED + familiarity(site, path),
        describe: () => ({ label, kind: 'package', detail: JSON.stringify(path), import: importOf(site, found) }),
      }
    })
  return bestOf(offers, MAX_PACKAGES)
}

/** The members of the packages that `qualifier`, which is not declared, may be the name of. */
export function unimportedMembers(snapshot: Snapshot, site: Site, qualifier: string, ranker: Ranker): Offer[] {
  const isNamed = ({ name }: Reachable): boolean => name === qualifier
  const renamed = site.files.flatMap(({ imports }) => imports).filter(({ name }) => name?.name === qualifier)
  const paths = new Set([
    ...renamed.map(pathOf),
    ...packagesAtHand(snapshot, site.node).flatMap((it) => (isNamed(it) ? it.path : [])),
  ])
  if (paths.size === 0) for (const it of packagesOnDisk(snapshot, site.node)) if (isNamed(it)) paths.add(it.path)
  return [...paths]
    .sort((a, b) => familiarity(site, b) - familiarity(site, a))
    .slice(0, MAX_PACKAGES)
    .flatMap((path) => membersOf(snapshot, site, { path, name: qualifier }, ranker))
}

function membersOf(snapshot: Snapshot, site: Site, found: Reachable, ranker: Ranker): Offer[] {
  const { scope, isTyped } = scopeOf(snapshot, site.node, found.path)
  if (scope === undefined) return []
  const needed = importOf(site, found)
  const bonus = familiarity(site, found.path)
  return exportsOf(scope, ranker.matches).map((object) => {
    const offer = ranker.offer(object, bonus)
    return { ...offer, describe: () => ({ ...offer.describe(), ...(!isTyped && { detail: '' }), import: needed }) }
  })
}

function isImported({ file }: Site, path: string): boolean {
  return file.imports.some((spec) => pathOf(spec) === path && spec.name?.name !== '_')
}

/** What another file of the package imports comes first, then the shorter path. */
function familiarity({ node }: Site, path: string): number {
  return (node.imports.some((edge) => edge.path === path) ? 4 : 0) - path.length / 100
}

function importOf({ file }: Site, { path, name }: Reachable): Completion['import'] {
  const header = parseFile(file.fileName, file.text, { importsOnly: true })
  try {
    return { path, edits: new Rewriter(header).addImport(path, name === assumedName(path) ? undefined : name).edits() }
  } catch (error) {
    // Another file may have what is no import path.
    if (error instanceof RewriteError) return undefined
    throw error
  }
}
