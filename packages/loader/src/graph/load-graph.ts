import { Catalog } from '../catalog/catalog'
import { embeddedPackagesFor } from '../catalog/embedded'
import { isTestFile, PackageSources } from '../catalog/package-sources'
import { eachOnce, type Failure, failureOf } from '../failure'
import { toBytes } from '../files/content'
import { FileReader } from '../files/file-reader'
import { withOverlay } from '../files/overlay'
import { Paths } from '../files/paths'
import type { GraphOptions } from '../options'
import { matchFiles, STDIN_NAME } from '../patterns/file-list'
import { matchPattern } from '../patterns/match'
import { readSettings, targetOf } from '../settings'
import { buildGraph, type Subject, subjectAt } from './graph-builder'
import type { PackageGraph, PackageNode } from './package-graph'

const AD_HOC_PATH = 'command-line-arguments'

/**
 * Finds the packages that `patterns` match and all that they import, as `go list -deps` does. Of a Go file it reads
 * only the build constraints and imports. No patterns mean the package in `options.dir`.
 *
 * @throws If `options.dir` is not an absolute path.
 */
export function loadGraph(patterns: readonly string[], options: GraphOptions): PackageGraph {
  const paths = new Paths(options.fileSystem.pathStyle)
  if (!paths.isAbsolute(options.dir)) throw new TypeError(`options.dir must be an absolute path: ${options.dir}`)
  const overlay = overlayOf(options, paths)
  const build = { ...targetOf(options), overlay }
  const failures: Failure[] = []
  try {
    const reader = new FileReader(withOverlay(options.fileSystem, overlay))
    const catalog = new Catalog(reader, readSettings(options, paths))
    const packages = findPackages(catalog, patterns.length > 0 ? patterns : ['.'], options, failures)
    return { packages, build, failures: eachOnce([...reader.passedOver, ...failures]) }
  } catch (error) {
    return { packages: [], build, failures: eachOnce([...failures, failureOf(error, `loading ${patterns.join(' ')}`)]) }
  }
}

function overlayOf({ overlay = {}, stdin, dir }: GraphOptions, paths: Paths): Map<string, Uint8Array> {
  const entries = Object.entries(stdin === undefined ? overlay : { ...overlay, [STDIN_NAME]: stdin })
  return new Map(entries.map(([path, content]) => [paths.resolve(dir, path), toBytes(content)]))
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
  const request = { roots, closed, tests, goVersion: options.goVersion }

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
  return { id: AD_HOC_PATH, location, sources: new PackageSources(catalog.reader, files, undefined), adHoc: true }
}
