import type { BuildRules, Host, LoadedGraph, PackageNode } from '@gotc/loader'
import { targetOf } from '@gotc/loader/internal'
import { stdlibImporter } from '@gotc/stdlib'
import type { File } from '@gotc/syntax'
import { type Importer, ObjectPaths, type Package } from '@gotc/types'
import { isSameSetting, type ProjectOptions } from '../options'
import type { LinkedApis } from '../run/api-table'
import { analysisPass, buildPass, checkPass, type Pass } from '../run/passes'
import { type Basis, haveSameFiles } from './basis'
import { GraphIndex } from './graph-index'
import { OpenPackage } from './open-package'
import type { LatestOutcomes } from './results'
import type { StandardLibrary } from './snapshot'
import { Summaries } from './summaries'

/** How many packages keep their trees, beside those with a file in the overlay. */
const RECENT_PACKAGES = 8

/** What has come of one pass. */
export class PassHeritage {
  constructor(
    readonly pass: Pass,
    readonly outcomes: LatestOutcomes = new Map(),
    readonly apis: LinkedApis = new Map(),
  ) {}

  fork(): PassHeritage {
    return new PassHeritage(this.pass, new Map(this.outcomes), new Map(this.apis))
  }

  prune(index: GraphIndex): void {
    for (const latest of [this.outcomes, this.apis]) {
      for (const id of latest.keys()) if (!index.node(id)) latest.delete(id)
    }
  }
}

/**
 * What the snapshots of a project share: the latest of all that any of them has worked out. Each entry tells what it was
 * made from, and a snapshot takes it only if it has the same. So there is one entry for a package, however many edits.
 */
export class Heritage {
  readonly host: Host
  readonly stdlib: Importer
  readonly checks: PassHeritage
  /** The packages of GOROOT that stand behind the embedded library, by path. */
  readonly standardSources = new Map<string, PackageNode | undefined>()
  /** The trees of the packages that were handed out, in which their local objects can be found. */
  readonly trees = new WeakMap<Package, readonly File[]>()
  readonly objectPaths: ObjectPaths
  readonly summaries = new Summaries()
  standardLibrary: StandardLibrary | undefined
  private analyses: { readonly options: ProjectOptions; readonly heritage: PassHeritage } | undefined
  private builds: { readonly rules: BuildRules; readonly heritage: PassHeritage } | undefined
  private index: GraphIndex | undefined
  /** By id, the most recently used last. */
  private readonly open = new Map<string, OpenPackage>()

  constructor(
    private readonly options: ProjectOptions,
    parent?: Heritage,
  ) {
    this.host = { dir: options.dir, env: options.env, fileSystem: options.fileSystem }
    this.stdlib = parent?.stdlib ?? stdlibImporter(targetOf(options))
    this.checks = parent?.checks.fork() ?? new PassHeritage(checkPass(options))
    this.objectPaths = parent?.objectPaths ?? new ObjectPaths()
    this.index = parent?.index
    this.standardLibrary = parent?.standardLibrary
  }

  fork(): Heritage {
    return new Heritage(this.options, this)
  }

  /** Every other setting shows in the nodes of the graph. */
  suits(options: ProjectOptions): boolean {
    const essentials = (of: ProjectOptions): string => JSON.stringify([targetOf(of), of.experiments ?? []])
    return essentials(options) === essentials(this.options)
  }

  analysesFor(options: ProjectOptions): PassHeritage {
    if (!this.analyses || !analyzeAlike(this.analyses.options, options))
      this.analyses = { options, heritage: new PassHeritage(analysisPass(options)) }
    return this.analyses.heritage
  }

  buildsFor(rules: BuildRules): PassHeritage {
    if (this.builds?.rules !== rules)
      this.builds = { rules, heritage: new PassHeritage(buildPass(this.options, rules)) }
    return this.builds.heritage
  }

  /** Takes in a new graph, and forgets the packages that are not in it. */
  indexOf(graph: LoadedGraph): GraphIndex {
    const index = new GraphIndex(graph, this.index)
    // While go.mod is half typed there are no packages, but they will be back.
    if (graph.packages.length === 0) return index
    this.index = index
    this.checks.prune(index)
    this.summaries.prune((id) => index.node(id) !== undefined)
    this.analyses?.heritage.prune(index)
    this.builds?.heritage.prune(index)
    for (const id of this.open.keys()) if (!index.node(id)) this.open.delete(id)
    return index
  }

  /** The open package if there is one for this basis, else one that is not kept. */
  passingPackage(basis: Basis): OpenPackage {
    const latest = this.open.get(basis.node.id)
    return latest && isSameBasis(latest.basis, basis) ? latest : new OpenPackage(basis, latest)
  }

  openPackage(basis: Basis, overlay: ReadonlyMap<string, unknown>): OpenPackage {
    const { id } = basis.node
    const opened = this.passingPackage(basis)
    this.open.delete(id)
    this.open.set(id, opened)
    const closed = [...this.open].filter(([, { basis }]) => !basis.node.files.some((file) => overlay.has(file)))
    for (const [stale] of closed.slice(0, -RECENT_PACKAGES)) this.open.delete(stale)
    return opened
  }
}

function isSameBasis(a: Basis, b: Basis): boolean {
  return haveSameFiles(a, b) && a.imports.isSameAs(b.imports)
}

function analyzeAlike(a: ProjectOptions, b: ProjectOptions): boolean {
  const names = ['analyzers', 'analysis', 'analyzeComments', 'exclude'] as const
  return names.every((name) => isSameSetting(a[name], b[name]))
}
