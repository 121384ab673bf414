import { Catalog } from '../catalog/catalog'
import { embeddedPackagesFor } from '../catalog/embedded'
import { isTestFile, PackageSources } from '../catalog/package-sources'
import { eachOnce, type Failure, failureOf } from '../failure'
import { toBytes } from '../files/content'
import { FileReader } from '../files/file-reader'
import { withOverlay } from '../files/overlay'
import { Paths } from '../files/paths'
import { Headers } from '../header/read-header'
import type { Header } from '../header/scan-header'
import { mergeMissing } from '../modules/missing'
import type { GraphOptions } from '../options'
import { matchFiles, STDIN_NAME } from '../patterns/file-list'
import { isDirectoryPattern, matchPattern } from '../patterns/match'
import { readSettings, targetOf } from '../settings'
import { assumeModule, UNNAMED } from './assume-module'
import { buildGraph, type Subject, subjectAt } from './graph-builder'
import { leftOutOf, NOTHING_LEFT_OUT } from './left-out'
import type { LoadedGraph, PackageNode } from './package-graph'

const AD_HOC_PATH = 'command-line-arguments'

/**
 * Finds the packages that `patterns` match and all that they import, as `go list -deps` does. Of a Go file it reads
 * only the build constraints and imports. No patterns mean the package in `options.dir`.
 *
 * @throws If `options.dir` is not an absolute path.
 */
export function loadGraph(patterns: readonly string[], options: GraphOptions): LoadedGraph {
  return reloadGraph(patterns, options, undefined)
}

/** The same for a caller that loads again and again. `headers` is read and added to, for files outside the overlay. */
export function reloadGraph(
  patterns: readonly string[],
  options: GraphOptions,
  headers: Map<string, Header> | undefined,
): LoadedGraph {
  const paths = new Paths(options.fileSystem.pathStyle)
  if (!paths.isAbsolute(options.dir)) throw new TypeError(`options.dir must be an absolute path: ${options.dir}`)
  const overlay = overlayOf(options, paths)
  const build = { ...targetOf(options), overlay }
  const failures: Failure[] = []
  try {
    const reader = new FileReader(withOverlay(options.fileSystem, overlay))
    const named = patterns.length > 0 ? patterns : ['.']
    const catalog = openCatalog(reader, new Headers(reader, headers, overlay), named, options)
    const packages = findPackages(catalog, named, options, failures)
    return {
      packages,
      build,
      failures: eachOnce([...reader.passedOver, ...failures]),
      missing: mergeMissing(catalog.encountered.missing),
      leftOut: leftOutOf(catalog, packages, Boolean(options.tests)),
      assumedModule: packages.length > 0 ? catalog.assumed : undefined,
    }
  } catch (error) {
    failures.push(failureOf(error, `loading ${patterns.join(' ')}`))
    const coverage = { missing: [], leftOut: NOTHING_LEFT_OUT, assumedModule: undefined }
    return { packages: [], build, failures: eachOnce(failures), ...coverage }
  }
}

/** The overlay in one form, with standard input, by absolute path. */
export function overlayOf({ overlay = {}, stdin, dir }: GraphOptions, paths: Paths): Map<string, Uint8Array> {
  const entries = Symbol.iterator in overlay ? [...overlay] : Object.entries(overlay)
  if (stdin !== undefined) entries.push([STDIN_NAME, stdin])
  return new Map(entries.map(([path, content]) => [paths.resolve(dir, path), toBytes(content)]))
}

/** Folders outside any module are first read under no name, for their imports to tell which module they would be. */
function openCatalog(
  reader: FileReader,
  headers: Headers,
  patterns: readonly string[],
  options: GraphOptions,
): Catalog {
  const settings = readSettings(options, reader.paths)
  const catalog = new Catalog(reader, headers, settings)
  const dir = looseTreeOf(catalog, patterns)
  if (dir === undefined) return catalog
  const unnamed = new Catalog(reader, headers, settings, { path: UNNAMED, dir })
  const packages = findPackages(unnamed, patterns, { ...options, tests: true }, [])
  return new Catalog(reader, headers, settings, assumeModule(reader, dir, packages))
}

/** The top of the folders that the patterns name, if they are in no module: the working folder, if it holds them. */
function looseTreeOf(catalog: Catalog, patterns: readonly string[]): string | undefined {
  const { reader, settings, goroot } = catalog
  const { paths } = reader
  if (catalog.modules) return undefined
  const dirs = patterns
    .filter((pattern) => isDirectoryPattern(paths, pattern))
    .map((pattern) => paths.resolve(settings.dir, pattern.replace(/[^\\/]*\.\.\..*/, '')))
    .filter((dir) => reader.kindOf(dir) === 'directory' && goroot?.pathOf(dir) === undefined)
    .filter((dir) => reader.findUpward(dir, 'go.mod') === undefined)
  if (dirs.length === 0) return undefined
  let top = paths.within(settings.dir, dirs[0]) === undefined ? dirs[0] : settings.dir
  while (dirs.some((dir) => paths.within(top, dir) === undefined) && paths.parent(top) !== top) top = paths.parent(top)
  return top
}

function findPackages(
  catalog: Catalog,
  patterns: readonly string[],
  options: GraphOptions,
  failures: Failure[],
): PackageNode[] {
  const files = matchFiles(catalog, patterns)
  const roots = files ? [adHocPackage(catalog, files)] : matchPackages(catalog, patterns, failures)
  const closed = patterns.includes('all')
  // Whoever names a test file wants it checked.
  const tests = Boolean(options.tests || files?.some(isTestFile))
  const request = { roots, closed, tests, otherFiles: Boolean(options.otherFiles), goVersion: options.goVersion }

  // Types of the embedded library and of GOROOT's sources are distinct, so one graph has only one of the two.
  const wantsSources = options.stdlibFromSource || closed || roots.some(({ location }) => catalog.isStandard(location))
  const embedded = catalog.goroot && wantsSources ? undefined : embeddedPackagesFor(catalog)
  const packages = buildGraph(catalog, { ...request, embedded })
  const isMixed = embedded !== undefined && packages.some((node) => node.standard)
  return isMixed ? buildGraph(catalog, { ...request, embedded: undefined }) : packages
}

function matchPackages(catalog: Catalog, patterns: readonly string[], failures: Failure[]): Subject[] {
  return patterns.flatMap((pattern) => {
    try {
      return matchPattern(catalog, pattern).map((location) => subjectAt(catalog, location))
    } catch (error) {
      failures.push(failureOf(error, `matching ${pattern}`))
      return []
    }
  })
}

function adHocPackage(catalog: Catalog, files: readonly string[]): Subject {
  const dir = catalog.reader.paths.parent(files[0])
  const location = catalog.locate(dir) ?? { path: AD_HOC_PATH, dir, module: undefined }
  return { id: AD_HOC_PATH, location, sources: new PackageSources(catalog.headers, files, undefined), adHoc: true }
}
