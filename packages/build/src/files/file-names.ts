import type { PackageNode } from '@gotc/loader'
import { isHidden, otherKindOf } from '@gotc/loader/internal'
import { type Spot, startOf } from '../support/refusal'
import type { Site } from '../support/site'
import { caseCollisions, isUnsafeArgument } from './spelling'

/** The names of all source files count, for any platform, and those of the files that are embedded. */
export function judgeFileNames(site: Site, node: PackageNode, embedded: ReadonlyMap<string, Spot>): void {
  const sources = site.isAdHoc(node)
    ? []
    : site.reader
        .list(node.dir)
        .filter(({ name, kind }) => kind === 'file' && !isHidden(name) && (name.endsWith('.go') || otherKindOf(name)))
        .map(({ name }) => name)
  const names = [...sources, ...embedded.keys()]
  const spotOfFile = (name: string): Spot => embedded.get(name) ?? startOf(site.paths.join(node.dir, name))

  for (const name of names.filter(isUnsafeArgument))
    site.refuse(spotOfFile(name), 'InvalidFileName', `invalid input file name ${JSON.stringify(name)}`)
  for (const [earlier, later] of caseCollisions(names)) {
    const message = `case-insensitive file name collision: ${JSON.stringify(earlier)} and ${JSON.stringify(later)}`
    site.refuse(embedded.get(earlier) ?? spotOfFile(later), 'FileNameCollision', message)
  }
}
