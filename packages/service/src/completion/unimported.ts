// Packages that the file does not import yet, and their members.
import type { Snapshot } from '@gotc/project'
import { pathOf } from '@gotc/rewrite/internal'
import { familiarity, importEdits, packagesAtHand, packagesNamed, scopeOf } from '../importable/reach'
import { exportsOf } from './candidates'
import { bestOf, type Offer } from './offer'
import type { Ranker } from './ranker'
import type { Site } from './site'

/** They are a guess, and must not crowd out what is in scope. */
const UNIMPORTED = -8
const MIN_LETTERS = 2
const MAX_PACKAGES = 10

export function unimportedPackages(snapshot: Snapshot, { node, file, scope, name }: Site, typed: string): Offer[] {
  if (typed.length < MIN_LETTERS) return []
  const imported = new Set(file.imports.filter((spec) => spec.name?.name !== '_').map(pathOf))
  const offers = packagesAtHand(snapshot, node, typed)
    .filter((found) => !imported.has(found.path) && !scope.resolve(found.name, name.node.pos))
    .map((found): Offer => {
      const { name: label, path } = found
      const detail = JSON.stringify(path)
      return {
        label,
        points: UNIMPORTED + familiarity(node, path),
        describe: () => ({ label, kind: 'package', detail, import: { path, edits: importEdits(file, found) } }),
      }
    })
  return bestOf(offers, MAX_PACKAGES)
}

/** The members of the packages that `name`, which is not declared, may be the name of. */
export function unimportedMembers(snapshot: Snapshot, site: Site, name: string, ranker: Ranker): Offer[] {
  const { node, files, file } = site
  return packagesNamed(snapshot, node, files, name).flatMap((path) => {
    const scope = scopeOf(snapshot, node.dir, path)
    // Only the standard library's types are known without loading all that the package imports.
    const rest = {
      import: { path, edits: importEdits(file, { path, name }) },
      ...(!snapshot.embedded(path) && { detail: '' }),
    }
    return (scope ? exportsOf(scope, ranker.matches) : []).map((object) => {
      const offer = ranker.offer(object, familiarity(node, path))
      return { ...offer, describe: () => ({ ...offer.describe(), ...rest }) }
    })
  })
}
