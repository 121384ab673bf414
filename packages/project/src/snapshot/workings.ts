import type { BuildRules, LoadedGraph, PackageNode } from '@gotc/loader'
import { reloadGraph } from '@gotc/loader/internal'
import { decodeSource } from '@gotc/syntax'
import { portableDigest } from '../digest'
import type { Files } from '../files/files'
import { listsOtherFiles, type ProjectOptions, patternsOf, type QuestionOptions } from '../options'
import { ApiTable } from '../run/api-table'
import type { GraphIndex } from './graph-index'
import type { Heritage, PassHeritage } from './heritage'
import type { OpenPackage, Setting } from './open-package'
import { Results } from './results'

/** What the answers of one snapshot are made from: its graph and its passes, each set up when it is first needed. */
export class Workings {
  private loaded: LoadedGraph | undefined
  private checkResults: Results | undefined
  private analysisResults: Results | undefined
  private buildResults: Results | undefined

  constructor(
    readonly options: ProjectOptions,
    readonly files: Files,
    readonly heritage: Heritage,
    /** Whether even the matched packages count as dependencies, whose bodies are checked only on demand. */
    readonly isLibrary = false,
    private knownIndex?: GraphIndex,
  ) {}

  /** Those of a snapshot with other inputs. */
  successor(options: ProjectOptions, files: Files, heritage: Heritage, keepsGraph: boolean): Workings {
    return new Workings(options, files, heritage, this.isLibrary, keepsGraph ? this.knownIndex : undefined)
  }

  get index(): GraphIndex {
    this.knownIndex ??= this.heritage.indexOf(this.loadGraph())
    return this.knownIndex
  }

  get graph(): LoadedGraph {
    const { graph } = this.index
    this.loaded ??= { ...graph, build: { ...graph.build, overlay: this.files.overlay } }
    return this.loaded
  }

  get setting(): Setting {
    const { experiments } = this.options
    return { build: this.graph.build, fileSystem: this.files.disk, stdlib: this.heritage.stdlib, experiments }
  }

  get checks(): Results {
    this.checkResults ??= this.resultsOf(this.heritage.checks)
    return this.checkResults
  }

  get analyses(): Results {
    this.analysisResults ??= this.resultsOf(this.heritage.analysesFor(this.options))
    return this.analysisResults
  }

  builds(rules: BuildRules): Results {
    this.buildResults ??= this.resultsOf(this.heritage.buildsFor(rules))
    return this.buildResults
  }

  text(path: string): string | undefined {
    const bytes = this.files.read(this.files.resolve(path))
    return bytes && decodeSource(bytes)
  }

  packagesOf(path: string): readonly PackageNode[] {
    return this.index.holding(this.files.resolve(path))
  }

  async open(node: PackageNode, options: QuestionOptions): Promise<OpenPackage> {
    return this.heritage.openPackage(await this.checks.prepare(node, options), this.files.overlay)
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

  private resultsOf({ pass, apis, outcomes }: PassHeritage): Results {
    const { store, runner, digest = portableDigest } = this.options
    const table = new ApiTable(this.heritage.stdlib, digest, apis)
    const workplace = { graph: this.graph, pass, table, fileSystem: this.files.disk, store }
    return new Results(this.index, this.files, workplace, runner, outcomes)
  }
}
