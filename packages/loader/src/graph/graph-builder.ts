import type { Catalog } from '../catalog/catalog'
import { otherFilesIn } from '../catalog/other-files'
import { DOCUMENTATION, type FileGroup, filesOf, type PackageSources } from '../catalog/package-sources'
import { LoadError } from '../failure'
import { ambiguity, type Location } from '../modules/dependencies'
import { looksStandard } from '../modules/import-path'
import { releaseOf } from '../modules/versions'
import { importedIds, inDependencyOrder } from './ordering'
import type { Import, PackageNode } from './package-graph'
import { type TestPackages, testVariants, variantId } from './test-variants'
import { type Party, visibilityViolation } from './visibility'

/** A package to put in the graph. */
export interface Subject {
  /** Its import path, or `command-line-arguments`. */
  readonly id: string
  /** Its place among the modules, which decides what it may import. */
  readonly location: Location
  readonly sources: PackageSources
  /** Whether it is made of named files, and so takes no language version from a module. */
  readonly adHoc: boolean
}

export interface GraphRequest {
  readonly roots: readonly Subject[]
  /** Whether all that the roots and their tests import are roots too, as for the pattern `all`. */
  readonly closed: boolean
  readonly tests: boolean
  readonly otherFiles: boolean
  readonly goVersion: string | undefined
  /** The standard packages to take from the embedded library; `undefined` takes them from GOROOT. */
  readonly embedded: ReadonlySet<string> | undefined
}

export function subjectAt(catalog: Catalog, location: Location): Subject {
  return { id: location.path, location, sources: catalog.sourcesIn(location.dir), adHoc: false }
}

/** The roots, their tests if wanted, and all that they import, in dependency order. */
export function buildGraph(catalog: Catalog, request: GraphRequest): PackageNode[] {
  return new GraphBuilder(catalog, request).build()
}

class GraphBuilder {
  private readonly catalog: Catalog
  private readonly request: GraphRequest
  /** Grows while it is iterated over: it is the work list too. */
  private readonly subjects = new Map<string, Subject>()
  private readonly rootIds = new Set<string>()

  constructor(catalog: Catalog, request: GraphRequest) {
    this.catalog = catalog
    this.request = request
  }

  build(): PackageNode[] {
    for (const root of this.request.roots) {
      this.add(root)
      this.rootIds.add(root.id)
    }
    if (this.request.closed) this.closeRoots()

    const tests = this.request.tests ? [...this.subjects.values()].filter(({ id }) => this.rootIds.has(id)) : []
    const testPackages = tests.map((subject) => this.testPackagesOf(subject))
    const nodes: PackageNode[] = []
    for (const subject of this.subjects.values()) nodes.push(this.nodeOf(subject, [subject.sources.main]))
    const ordered = inDependencyOrder(nodes)
    return tests.length === 0 ? ordered : inDependencyOrder([...ordered, ...testVariants(ordered, testPackages)])
  }

  /** Since Go 1.16, `all` follows the tests of the main modules only. */
  private closeRoots(): void {
    const followsAllTests = releaseOf(this.catalog.modules?.workspace.mainModules.at(0)?.module.goVersion) < 16
    for (const subject of this.subjects.values()) {
      const { module } = subject.location
      const { sources } = subject
      const withTests = followsAllTests || (module !== undefined && module.version === undefined)
      const groups = withTests ? [sources.main, sources.tests.inPackage, sources.tests.external] : [sources.main]
      for (const id of importedIds(this.nodeOf(subject, groups))) this.rootIds.add(id)
    }
  }

  private add(subject: Subject): void {
    const known = this.subjects.get(subject.id)
    if (known === undefined) this.subjects.set(subject.id, subject)
    else if (this.catalog.reader.paths.within(known.location.dir, subject.location.dir) !== '') {
      throw new LoadError('module', ambiguity(subject.id, [known.location.dir, subject.location.dir]).reason)
    }
  }

  private testPackagesOf(subject: Subject): TestPackages {
    const { id, sources } = subject
    const { inPackage, external } = sources.tests
    const variant = (path: string, groups: FileGroup[]): PackageNode => ({
      ...this.nodeOf(subject, groups),
      id: variantId(path, id),
      path,
      forTest: id,
    })
    return {
      tested: id,
      inPackage: inPackage.isEmpty ? undefined : variant(id, [sources.main, inPackage]),
      external: external.isEmpty ? undefined : variant(`${id}_test`, [external]),
    }
  }

  private nodeOf(subject: Subject, groups: readonly FileGroup[]): PackageNode {
    const { id, location, adHoc } = subject
    const root = this.rootIds.has(id)
    const module = adHoc ? undefined : location.module
    const importer = { path: location.path, standard: this.catalog.isStandard(location) }
    const written = new Set(groups.flatMap((group) => [...group.imports]))
    written.delete('unsafe')
    written.delete('C')
    const listsOthers = this.request.otherFiles && root && !adHoc && this.isFullest(subject, groups)
    return {
      id,
      path: id,
      name: groups.find((group) => group.name !== '')?.name ?? '',
      dir: location.dir,
      files: filesOf(groups),
      ...(listsOthers && otherFilesIn(this.catalog, location.dir)),
      goVersion: (root && this.request.goVersion) || (module?.goVersion && `go${module.goVersion}`),
      root,
      standard: importer.standard && !adHoc,
      module,
      forTest: undefined,
      imports: [...written].sort().map((path) => this.resolve(path, subject, importer)),
      problems: groups.flatMap((group) => group.problems),
    }
  }

  /** Assembly may be declared in a test file, so it belongs to the variant that has the package's own tests. */
  private isFullest({ sources }: Subject, groups: readonly FileGroup[]): boolean {
    const { inPackage } = sources.tests
    return groups.includes(this.request.tests && !inPackage.isEmpty ? inPackage : sources.main)
  }

  private resolve(path: string, from: Subject, importer: Party): Import {
    const { catalog } = this
    if (this.request.embedded?.has(path)) {
      const clash = catalog.clashWithStandard(path)
      if (clash) return { kind: 'broken', path, ...clash }
      return withViolation({ kind: 'embedded', path }, visibilityViolation(importer, { path, standard: true }, path))
    }
    const location =
      catalog.findRelative(path, from.location.dir) ??
      catalog.find(path, importer.standard ? from.location.path : undefined)
    if ('reason' in location) {
      this.requireStandardLibrary(path)
      return { kind: 'broken', path, reason: location.reason, ...(location.missing && { absent: true }) }
    }
    if (location.module) catalog.encountered.imported.add(location.dir)
    const target = subjectAt(catalog, location)
    const { sources } = target
    // An external test may import a package that is a command, or that has only test files.
    const isOwnTest = target.id === from.id
    if (sources.main.files.length === 0 && !(isOwnTest && !sources.tests.inPackage.isEmpty)) {
      const cause = sources.exists ? 'no non-test Go files' : 'build constraints exclude all Go files'
      return { kind: 'broken', path, reason: `${cause} in ${location.dir}` }
    }
    if (sources.main.name === DOCUMENTATION && !isOwnTest) {
      return { kind: 'broken', path, reason: `${location.dir} holds only package ${DOCUMENTATION}` }
    }
    this.add(target)
    const violation =
      sources.main.name === 'main' && location.dir !== from.location.dir
        ? `import "${path}" is a program, not an importable package`
        : visibilityViolation(importer, { path: location.path, standard: location.module === undefined }, path)
    return withViolation({ kind: 'source', path, id: target.id }, violation)
  }

  /** With no standard library at all, every use of it would be blamed on the code. */
  private requireStandardLibrary(path: string): void {
    const { goroot, settings } = this.catalog
    if (goroot || this.request.embedded || !looksStandard(path)) return
    throw new LoadError(
      'environment',
      `cannot import "${path}": the embedded standard library does not cover ${settings.goos}/${settings.goarch}; set GOROOT, or put go on PATH`,
    )
  }
}

function withViolation(edge: Exclude<Import, { kind: 'broken' }>, violation: string | undefined): Import {
  return violation === undefined ? edge : { ...edge, violation }
}
