/** Tells the kinds of pattern apart, and matches import paths and reserved names. */

import { type Catalog, NO_MODULE } from '../catalog/catalog'
import type { Goroot } from '../catalog/goroot'
import type { Paths } from '../files/paths'
import type { Location, Tree } from '../modules/dependencies'
import { isRelative, looksStandard } from '../modules/import-path'
import { matchDirectories, matchDirectory } from './directories'
import { existing, fail } from './refusal'
import { type PathFilter, walk } from './walk'
import { Wildcard } from './wildcard'

const EVERYTHING: PathFilter = { matches: () => true, mayMatchBelow: () => true }

/**
 * The packages that a pattern matches, of which there is at least one. For `all` these are the packages of the main
 * modules and their tools; the graph adds what they import.
 */
export function matchPattern(catalog: Catalog, pattern: string): Location[] {
  const found = expand(catalog, pattern)
  if (found.length > 0) return found
  return fail(catalog.assumed ? NO_MODULE : `pattern ${pattern} matches no packages${directoryHint(catalog, pattern)}`)
}

/** `a/b` and `a/...` are import paths, but are often meant as directories. */
function directoryHint({ reader, settings }: Catalog, pattern: string): string {
  const [start] = pattern.split('...', 1)
  if (start === '' || isDirectoryPattern(reader.paths, pattern)) return ''
  const isDirectory = reader.kindOf(reader.paths.resolve(settings.dir, start)) === 'directory'
  return isDirectory ? `; for the directory, write ./${pattern}` : ''
}

export function isDirectoryPattern(paths: Paths, pattern: string): boolean {
  return pattern === '' || isRelative(pattern) || paths.isAbsolute(pattern)
}

function expand(catalog: Catalog, pattern: string): Location[] {
  const { paths } = catalog.reader
  if (pattern === 'std' || pattern === 'cmd') return matchGoItself(catalog, pattern)
  if (pattern === 'work') return matchMainModules(catalog, pattern)
  if (pattern === 'tool') return matchTools(catalog)
  if (pattern === 'all') return [...matchMainModules(catalog, pattern), ...matchTools(catalog)]
  if (isDirectoryPattern(paths, pattern)) {
    return pattern.includes('...') ? matchDirectories(catalog, pattern) : [matchDirectory(catalog, pattern)]
  }
  if (pattern.includes('@')) fail(`${pattern}: a pattern cannot have a version; go.mod selects it`)
  const path = cleanImportPath(paths.toSlashes(pattern))
  return path.includes('...') ? matchImportPaths(catalog, path) : [matchImportPath(catalog, path)]
}

/** Removes `.`, `..` and empty elements. A `..` that leads out of the path is left, to be refused. */
function cleanImportPath(path: string): string {
  const elements: string[] = []
  for (const element of path.split('/')) {
    if (element === '..' && elements.length > 0 && elements.at(-1) !== '..') elements.pop()
    else if (element !== '' && element !== '.') elements.push(element)
  }
  return elements.join('/')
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
  const hint = directoryHint(catalog, path)
  if (hint) fail(found.reason + hint)
  if (reader.kindOf(reader.paths.resolve(settings.dir, path)) === 'file')
    fail(`${path} is neither a package nor a .go file`)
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
  const mayMatch = (path: string): boolean => wildcard.mayMatchBelow(path)
  const trees = modules?.trees(mayMatch) ?? []
  // Only a path that looks like a module's could bring a download: `net/...` must not ask for go.mod files.
  const isOwn = modules?.mainTrees.some(({ module }) => pattern.startsWith(`${module.path}/`))
  if (!isOwn && !looksStandard(pattern)) catalog.lack(modules?.missingAmong(mayMatch) ?? [])
  // A path is looked up again because the vendor directory nests one module's packages in another's.
  const others = trees
    .flatMap((tree) => walkTree(catalog, tree, wildcard))
    .map((location) => {
      const found = catalog.find(location.path)
      return 'reason' in found ? location : found
    })
  return [...standard.flat(), ...others]
}
