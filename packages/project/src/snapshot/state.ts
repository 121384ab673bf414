import { agreementAmong } from '@gotc/analysis/internal'
import type { CheckedPackage, Host, LoadedGraph, PackageNode } from '@gotc/loader'
import { eachOnce, reloadGraph } from '@gotc/loader/internal'
import { decodeSource, type File, type Span } from '@gotc/syntax'
import { type GoObject, objectAt, type Package } from '@gotc/types'
import { portableDigest } from '../digest'
import { Files } from '../files/files'
import {
  type FileQuestionOptions,
  isSameSetting,
  listsOtherFiles,
  type ProjectOptions,
  patternsOf,
  type QuestionOptions,
} from '../options'
import { mergeFindings, type Verdict } from '../reports/finding'
import { type Report, reportOf } from '../reports/report'
import { ApiTable } from '../run/api-table'
import { buildReport, withAnalysis } from '../run/build-report'
import { Pace } from '../run/pace'
import type { Basis } from './basis'
import { declarationIn, treeOf } from './declaration'
import type { GraphIndex } from './graph-index'
import { Heritage, type PassHeritage } from './heritage'
import type { OpenPackage, Setting } from './open-package'
import { Results } from './results'
import type { Change, Declaration, Draft, Footprint, Snapshot, StandardLibrary } from './snapshot'
import { standardLibraryOptions, standardSourceOf } from './standard-source'
import type { Summarizer } from './summaries'

export function firstSnapshot(given: ProjectOptions): Snapshot {
  const options = { ...given, overlay: undefined, stdin: undefined }
  return new State(options, Files.of(given), new Heritage(options), undefined)
}

/** A snapshot never refers to another, so each is garbage as soon as its user drops it. */
class State implements Snapshot {
  private loaded: LoadedGraph | undefined
  private checks: Results | undefined
  private analyses: Results | undefined
  private builds: Results | undefined
  private built: Report | undefined

  constructor(
    private readonly options: ProjectOptions,
    private readonly files: Files,
    private readonly heritage: Heritage,
    private knownIndex: GraphIndex | undefined,
    /** Whether even the matched packages count as dependencies, whose bodies are checked only on demand. */
    private readonly isLibrary = false,
  ) {}

  get graph(): LoadedGraph {
    const { graph } = this.index
    this.loaded ??= { ...graph, build: { ...graph.build, overlay: this.files.overlay } }
    return this.loaded
  }

  get footprint(): Footprint {
    return this.files.disk.footprint
  }

  get host(): Host {
    return this.heritage.host
  }

  get experiments(): readonly string[] {
    return this.options.experiments ?? []
  }

  get standardLibrary(): StandardLibrary | undefined {
    const { heritage } = this
    const options = heritage.standardLibrary ? undefined : standardLibraryOptions(this.options, this.files)
    if (options) {
      const snapshot = new State(options, Files.of(options, [options.dir]), new Heritage(options), undefined, true)
      heritage.standardLibrary = { dir: options.dir, snapshot }
    }
    return heritage.standardLibrary
  }

  with(change: Change): Snapshot {
    const { files, keepsGraph } = this.files.with(change)
    const isSet = Object.entries(change.settings ?? {}).every(([name, value]) =>
      isSameSetting(value, this.options[name as keyof ProjectOptions]),
    )
    if (isSet && files === this.files) return this
    const options = isSet ? this.options : { ...this.options, ...change.settings }
    const heritage = isSet || this.heritage.suits(options) ? this.heritage : new Heritage(options)
    return new State(options, files, heritage, isSet && keepsGraph ? this.knownIndex : undefined, this.isLibrary)
  }

  fork(): Snapshot {
    return new State(this.options, this.files.fork(), this.heritage.fork(), this.knownIndex, this.isLibrary)
  }

  text(path: string): string | undefined {
    const bytes = this.files.read(this.files.resolve(path))
    return bytes && decodeSource(bytes)
  }

  packagesOf(path: string): readonly PackageNode[] {
    return this.index.holding(this.files.resolve(path))
  }

  async diagnostics(options: QuestionOptions = {}): Promise<Report> {
    const build = await this.build(options)
    return build ?? reportOf(this.graph, await this.checkResults.of(this.graph.packages, options))
  }

  async diagnosticsOf(path: string, options: FileQuestionOptions = {}): Promise<Verdict> {
    options.signal?.throwIfAborted()
    const verdicts: Verdict[] = []
    const nodes = this.reportingOn(path).filter(({ forTest }, rank) => !options.skipTests || !forTest || rank === 0)
    for (const node of nodes) verdicts.push((await this.open(node, options)).verdict(this.setting))
    return this.within(path, verdicts, options)
  }

  async findings(options: QuestionOptions = {}): Promise<Report> {
    const analysis = reportOf(this.graph, await this.analysisResults.of(this.graph.packages, options))
    const build = await this.build(options)
    return build ? withAnalysis(build, analysis) : analysis
  }

  async findingsOf(path: string, options: QuestionOptions = {}): Promise<Verdict> {
    const nodes = [...this.reportingOn(path), ...this.index.accompaniedBy(this.files.resolve(path))]
    const verdicts = await this.analysisResults.of(nodes, options)
    const stands = agreementAmong(verdicts.map(({ findings }, index) => ({ files: nodes[index].files, findings })))
    const { findings, failures } = await this.within(path, verdicts, options)
    return { findings: findings.filter(stands), failures }
  }

  async checked(id: string, options: QuestionOptions = {}): Promise<CheckedPackage | undefined> {
    const node = this.index.node(id)
    const checked = node && (await this.open(node, options)).checked(this.setting)
    if (checked?.package) this.heritage.trees.set(checked.package, checked.files)
    return checked
  }

  async draft(file: File | string, span: Span, options: QuestionOptions = {}): Promise<Draft | undefined> {
    const given = typeof file === 'string' ? this.files.resolve(file) : file
    const [node] = this.packagesOf(typeof given === 'string' ? given : given.fileName)
    return node && (await this.open(node, options)).draft(given, span, this.setting)
  }

  async declarationOf(object: GoObject, options: QuestionOptions = {}): Promise<Declaration | undefined> {
    if (object.package === null) return undefined
    const tree = treeOf(object, this.heritage.trees.get(object.package) ?? [])
    if (tree && tree.text === this.text(tree.fileName)) return declarationIn(tree, object)
    const path = this.pathOf(object)
    if (path === undefined) return undefined
    for (const node of this.sourcesOf(object.package.path)) {
      const { package: pkg, files } = (await this.open(node, options)).declarations(this.setting)
      const current = pkg && objectAt(pkg, path)
      const file = current && treeOf(current, files)
      if (file) return declarationIn(file, current)
    }
    return undefined
  }

  embedded(path: string): Package | undefined {
    const found = this.heritage.stdlib.import(path)
    return 'reason' in found ? undefined : found
  }

  pathOf(object: GoObject): string | undefined {
    return this.heritage.objectPaths.of(object)
  }

  async summariesOf<Summary>(
    nodes: readonly PackageNode[],
    summarizer: Summarizer<Summary>,
    options: QuestionOptions = {},
  ): Promise<(Summary | undefined)[]> {
    const { summaries } = this.heritage
    const { signal, onProgress } = options
    await this.checkResults.of([...new Set(nodes.flatMap((node) => this.index.importsOf(node)))], options)
    const pace = new Pace(signal)
    const results: (Summary | undefined)[] = []
    for (const node of nodes) {
      const basis = await this.checkResults.prepare(node, { signal })
      let summary = summaries.recall(summarizer, basis)
      if (summary === undefined) {
        await pace.breathe()
        summary = await this.summarize(basis, summarizer, { signal })
        if (summary !== undefined) summaries.remember(summarizer, basis, summary)
        onProgress?.(results.length + 1, nodes.length, node.id)
      }
      results.push(summary)
    }
    return results
  }

  private async summarize<Summary>(
    basis: Basis,
    summarizer: Summarizer<Summary>,
    options: QuestionOptions,
  ): Promise<Summary | undefined> {
    const { objectPaths } = this.heritage
    if (summarizer.of === 'facts') {
      const checked = this.heritage.passingPackage(basis).checked(this.setting)
      return checked.package && summarizer.summarize(checked, objectPaths)
    }
    const pkg =
      (await this.checkResults.decode(basis.node, options)) ??
      this.heritage.passingPackage(basis).declarations(this.setting).package
    return pkg && summarizer.summarize(pkg, objectPaths)
  }

  /** The report under the rules of the build, if they are wanted. */
  private async build(options: QuestionOptions): Promise<Report | undefined> {
    const { buildRules } = this.options
    if (!buildRules || options.skipBuildRules) return undefined
    this.builds ??= this.resultsOf(this.heritage.buildsFor(buildRules))
    const outcomes = await this.builds.of(this.graph.packages, options)
    const { disk, overlay } = this.files
    this.built ??= buildReport(buildRules, outcomes, {
      graph: this.graph,
      options: { ...this.options, fileSystem: disk, overlay },
      assets: disk.assets,
    })
    return this.built
  }

  private get index(): GraphIndex {
    this.knownIndex ??= this.heritage.indexOf(this.loadGraph())
    return this.knownIndex
  }

  private loadGraph(): LoadedGraph {
    const { disk, overlay } = this.files
    const otherFiles = !this.isLibrary && listsOtherFiles(this.options)
    const stdlibFromSource = this.options.stdlibFromSource || this.files.editsGoroot
    const graph = reloadGraph(
      patternsOf(this.options),
      { ...this.options, fileSystem: disk, overlay, otherFiles, stdlibFromSource },
      disk.headers,
    )
    return this.isLibrary ? { ...graph, packages: graph.packages.map((node) => ({ ...node, root: false })) } : graph
  }

  private get checkResults(): Results {
    this.checks ??= this.resultsOf(this.heritage.checks)
    return this.checks
  }

  private get analysisResults(): Results {
    this.analyses ??= this.resultsOf(this.heritage.analysesFor(this.options))
    return this.analyses
  }

  private resultsOf({ pass, apis, outcomes }: PassHeritage): Results {
    const { store, runner, digest = portableDigest } = this.options
    const table = new ApiTable(this.heritage.stdlib, digest, apis)
    const workplace = { graph: this.graph, pass, table, fileSystem: this.files.disk, store }
    return new Results(this.index, this.files, workplace, runner, outcomes)
  }

  private get setting(): Setting {
    const { experiments } = this.options
    return { build: this.graph.build, fileSystem: this.files.disk, stdlib: this.heritage.stdlib, experiments }
  }

  private async open(node: PackageNode, options: QuestionOptions): Promise<OpenPackage> {
    return this.heritage.openPackage(await this.checkResults.prepare(node, options), this.files.overlay)
  }

  /** The matched packages that hold a file, else a dependency that does. */
  private reportingOn(path: string): readonly PackageNode[] {
    return this.packagesOf(path).filter(({ root }, rank) => root || rank === 0)
  }

  private async within(path: string, ofPackages: readonly Verdict[], options: QuestionOptions): Promise<Verdict> {
    const verdicts = ofPackages.concat((await this.build(options)) ?? [])
    const file = this.files.resolve(path)
    return {
      findings: mergeFindings(verdicts.map(({ findings }) => findings.filter(({ source }) => source.name === file))),
      failures: eachOnce([...this.graph.failures, ...verdicts.flatMap(({ failures }) => failures)]),
    }
  }

  /** The packages with an import path. What only its tests declare is in a later one. */
  private sourcesOf(path: string): readonly PackageNode[] {
    const nodes = this.graph.packages.filter((node) => node.path === path)
    if (nodes.length > 0) return nodes.sort((a, b) => a.files.length - b.files.length)
    const { standardSources } = this.heritage
    if (!standardSources.has(path)) standardSources.set(path, standardSourceOf(path, this.options))
    return [standardSources.get(path) ?? []].flat()
  }
}
