/** How a pattern is refused. */

import type { Catalog } from '../catalog/catalog'
import { LoadError } from '../failure'
import type { Location } from '../modules/dependencies'

export function fail(message: string): never {
  throw new LoadError('pattern', message)
}

/** A location that a pattern names with no wildcard, which must then hold a package. */
export function existing(catalog: Catalog, location: Location): Location {
  catalog.encountered.matched.add(location.dir)
  if (catalog.sourcesIn(location.dir).exists) return location
  const cause = catalog.reader.hasGoFiles(location.dir) ? 'build constraints exclude all Go files' : 'no Go files'
  return fail(`${cause} in ${location.dir}`)
}
