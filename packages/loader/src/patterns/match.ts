/** What each kind of pattern stands for, apart from lists of files. */
import { LoadError } from '../failure'
import { type Catalog, NO_MODULE } from '../graph/catalog'
import type { Goroot } from '../graph/goroot'
import type { Location, Tree } from '../modules/dependencies'
import { isRelative, joinPath, looksStandard, pathBelow } from '../modules/import-path'
import { type PathFilter, walk } from './walk'
import { Wildcard } from './wildcard'

const EVERYTHING: PathFilter = { matches: () => true, mayMatchBelow: () => true }

/**
 * The packages that a pattern matches, of which there is at least one. For `all` these are the packages of the main
 * modules and their tools; the graph adds what they import.
 */
export function matchPattern(catalog: Catalog, pattern: string): Location[] {
  const found = expand(catalog, pattern)
  return found.length > 0 ? found : fail(`pattern ${pattern} matches no packages`)
}

function expand(catalog: Catalog, pattern: string): Location[] {
  const { paths } = catalog.reader
  if (pattern === 'std' || pattern === 'cmd') return matchGoItself(catalog, pattern)
  if (pattern === 'work') return matchMainModules(catalog, pattern)
  if (pattern === 'tool') return matchTools(catalog)
  if (pattern === 'all') return [...matchMainModules(catalog, pattern), ...matchTools(catalog)]
  if (pattern === '' || isRelative(pattern) || paths.isAbsolute(pattern)) {
    return pattern.includes('...') ? matchDirectories(catalog, pattern) : [matchDirectory(catalog, pattern)]
  }
  if (pattern.includes('@')) fail(`${pattern}: a pattern cannot have a version; go.mod selects it`)
  const path = paths.toSlashes(pattern).replace(/\/+$/, '')
  return path.includes('...') ? matchImportPaths(catalog, path) : [matchImportPath(catalog, path)]
}

function matchGoItself(catalog: Catalog, pattern: 'std' | 'cmd'): Location[] {
  const goroot = catalog.goroot ?? fail(`pattern ${pattern} needs the sources of Go: set GOROOT, or put go on PATH`)
  const isVendoredCommand = ({ path, dir }: Location): boolean =>
    path.startsWith('cmd/vendor/') && catalog.sourcesIn(dir).main.name === 'main'
  return walkGoroot(catalog, goroot, pattern === 'std' ? '' : 'cmd', EVERYTHING).filter(
    (found) => !isVendoredCommand(found),
  )
}

function walkGoroot(catalog: Catalog, goroot: Goroot, top: '' | 'cmd', filter: PathFilter): Location[] {
  return walk(catalog, goroot.locate(top), filter).filter(({ path }) => catalog.settings.cgo || path !== 'runtime/cgo')
}

function matchMainModules(catalog: Catalog, pattern: string): Location[] {
  const trees = catalog.modules?.mainTrees ?? fail(`pattern ${pattern}: ${NO_MODULE}`)
  return trees.flatMap((tree) => walkTree(catalog, tree, new Wildcard(`${tree.module.path}/...`)))
}

function matchTools(catalog: Catalog): Location[] {
  const tools = catalog.modules?.workspace.mainModules.flatMap(({ modFile }) => modFile.tools) ?? []
  return tools.map((path) => matchImportPath(catalog, path))
}

function walkTree(catalog: Catalog, { module, ignores }: Tree, filter: PathFilter): Location[] {
  return walk(catalog, { path: module.path, dir: module.dir, module }, filter, ignores)
}

function matchImportPath(catalog: Catalog, path: string): Location {
  const found = catalog.find(path)
  if (!('reason' in found)) return existing(catalog, found)
  const { reader, settings, goroot } = catalog
  if (reader.kindOf(reader.paths.resolve(settings.dir, path)) === 'directory') {
    fail(`${found.reason}; for the directory, write ./${path}`)
  }
  if (goroot === undefined && looksStandard(path)) {
    fail(`no module provides package ${path}, and checking a standard package needs a GOROOT`)
  }
  return fail(found.reason)
}

function matchImportPaths(catalog: Catalog, pattern: string): Location[] {
  const { goroot, modules } = catalog
  const wildcard = new Wildcard(pattern)
  const standard = goroot
    ? [walkGoroot(catalog, goroot, '', wildcard), walkGoroot(catalog, goroot, 'cmd', wildcard)]
    : []
  const trees = modules?.trees((path) => wildcard.mayMatchBelow(path)) ?? []
  // A path is looked up again because the vendor directory nests one module's packages in another's.
  const others = trees
    .flatMap((tree) => walkTree(catalog, tree, wildcard))
    .map((location) => {
      const found = catalog.find(location.path)
      return 'reason' in found ? location : found
    })
  return [...standard.flat(), ...others]
}

function matchDirectory(catalog: Catalog, pattern: string): Location {
  const dir = existingDirectory(catalog, pattern, pattern)
  return existing(catalog, catalog.locate(dir) ?? failOutside(catalog, dir))
}

function matchDirectories(catalog: Catalog, pattern: string): Location[] {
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
    return walk(catalog, start, filter, tree?.ignores).map(relocate)
  }

  const start = catalog.locate(dir)
  if (start) return walkFrom(start, '')
  // The root of a workspace is often not a module itself, but holds them.
  const held = (catalog.modules?.mainTrees ?? []).flatMap(({ module }) => {
    const offset = paths.within(dir, module.dir)
    return offset === undefined ? [] : [walkFrom({ path: module.path, dir: module.dir, module }, offset)]
  })
  return held.length > 0 ? held.flat() : failOutside(catalog, dir)
}

function existingDirectory({ reader, settings }: Catalog, path: string, pattern: string): string {
  const dir = reader.paths.resolve(settings.dir, path)
  const kind = reader.kindOf(dir)
  if (kind === 'directory') return dir
  return fail(`pattern ${pattern}: ${dir} ${kind ? 'is neither a directory nor a .go file' : 'does not exist'}`)
}

function existing(catalog: Catalog, location: Location): Location {
  if (catalog.sourcesIn(location.dir).exists) return location
  const cause = catalog.reader.hasGoFiles(location.dir) ? 'build constraints exclude all Go files' : 'no Go files'
  return fail(`${cause} in ${location.dir}`)
}

function failOutside({ modules }: Catalog, dir: string): never {
  if (modules === undefined) fail(NO_MODULE)
  const { hasWorkFile, file } = modules.workspace
  if (hasWorkFile) fail(`directory ${dir} is outside the modules listed in ${file}; to add its module: go work use`)
  return fail(`directory ${dir} is outside the module of ${file} and its dependencies`)
}

function fail(message: string): never {
  throw new LoadError('pattern', message)
}
