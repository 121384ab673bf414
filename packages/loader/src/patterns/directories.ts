/** The patterns that are paths in the file system. */
import { type Catalog, NO_MODULE } from '../catalog/catalog'
import type { Location } from '../modules/dependencies'
import { joinPath, pathBelow } from '../modules/import-path'
import { modulesWithin } from './nested-modules'
import { existing, fail } from './refusal'
import { type PathFilter, walk } from './walk'
import { Wildcard } from './wildcard'

export function matchDirectory(catalog: Catalog, pattern: string): Location {
  const dir = existingDirectory(catalog, pattern, pattern)
  return existing(catalog, catalog.locate(dir) ?? failOutside(catalog, dir))
}

export function matchDirectories(catalog: Catalog, pattern: string): Location[] {
  const { paths } = catalog.reader
  const slashed = paths.toSlashes(pattern).replace(/\/+$/, '')
  const cut = slashed.lastIndexOf('/', slashed.indexOf('...')) + 1
  const dir = existingDirectory(catalog, slashed.slice(0, cut), pattern)
  // The part before the wildcard is a directory and no pattern, whatever its name: it may even be in vendor.
  const wildcard = new Wildcard(`./${slashed.slice(cut)}`)

  function walkFrom(start: Location, offset: string): Location[] {
    const relative = (path: string): string => joinPath('.', joinPath(offset, pathBelow(start.path, path) ?? ''))
    const filter: PathFilter = {
      matches: (path) => wildcard.matches(relative(path)),
      mayMatchBelow: (path) => wildcard.mayMatchBelow(relative(path)),
    }
    const tree = catalog.modules?.mainTrees.find(({ module }) => module === start.module)
    // What lies in the vendor directory has the import path that it is vendored under.
    const relocate = (found: Location): Location =>
      (/(?:^|\/)vendor\//.test(found.path) && catalog.locate(found.dir)) || found
    return walk(catalog, start, filter, tree?.ignores, tree && leaveOut).map(relocate)
  }

  function leaveOut(top: string): void {
    for (const root of modulesWithin(catalog.reader, top, catalog.settings.isExcluded))
      catalog.encountered.nestedModules.add(root)
  }

  const start = catalog.locate(dir)
  if (start) return walkFrom(start, '')
  if (catalog.modules?.workspace.hasWorkFile) leaveOut(dir)
  // The root of a workspace is often not a module itself, but holds them.
  const held = (catalog.modules?.mainTrees ?? []).flatMap(({ module }) => {
    const offset = paths.within(dir, module.dir)
    const isExcluded = catalog.settings.isExcluded(module.dir) && !catalog.settings.isExcluded(dir)
    return offset === undefined || isExcluded ? [] : [walkFrom({ path: module.path, dir: module.dir, module }, offset)]
  })
  return held.length > 0 ? held.flat() : failOutside(catalog, dir)
}

function existingDirectory({ reader, settings }: Catalog, path: string, pattern: string): string {
  const dir = reader.paths.resolve(settings.dir, path)
  const kind = reader.kindOf(dir)
  if (kind === 'directory') return dir
  return fail(`pattern ${pattern}: ${dir} ${kind ? 'is neither a directory nor a .go file' : 'does not exist'}`)
}

function failOutside({ modules, assumed }: Catalog, dir: string): never {
  if (modules === undefined || assumed) fail(NO_MODULE)
  const { hasWorkFile, file } = modules.workspace
  if (hasWorkFile) fail(`directory ${dir} is outside the modules listed in ${file}; to add its module: go work use`)
  return fail(`directory ${dir} is outside the module of ${file} and its dependencies`)
}
