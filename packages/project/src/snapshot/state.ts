import type { CheckedPackage, Host, LoadedGraph, PackageNode } from '@gotc/loader'
import type { File, Span } from '@gotc/syntax'
import type { GoObject, Package } from '@gotc/types'
import { Files } from '../files/files'
import { type FileQuestionOptions, isSameSetting, type ProjectOptions, type QuestionOptions } from '../options'
import type { Verdict } from '../reports/finding'
import type { Report } from '../reports/report'
import { declarationOf } from './declaration-search'
import { Heritage } from './heritage'
import type { Change, Declaration, Draft, Footprint, Snapshot, StandardLibrary } from './snapshot'
import { standardLibraryOptions } from './standard-source'
import type { Summarizer } from './summaries'
import { summariesOf } from './summarizing'
import { Verdicts } from './verdicts'
import { Workings } from './workings'

export function firstSnapshot(given: ProjectOptions): Snapshot {
  const options = { ...given, overlay: undefined, stdin: undefined }
  return new State(new Workings(options, Files.of(given), new Heritage(options)))
}

/** A snapshot never refers to another, so each is garbage as soon as its user drops it. */
class State implements Snapshot {
  private readonly verdicts: Verdicts

  constructor(private readonly workings: Workings) {
    this.verdicts = new Verdicts(workings)
  }

  get graph(): LoadedGraph {
    return this.workings.graph
  }

  get footprint(): Footprint {
    return this.workings.files.disk.footprint
  }

  get host(): Host {
    return this.workings.heritage.host
  }

  get experiments(): readonly string[] {
    return this.workings.options.experiments ?? []
  }

  get standardLibrary(): StandardLibrary | undefined {
    const { heritage, files } = this.workings
    const options = heritage.standardLibrary ? undefined : standardLibraryOptions(this.workings.options, files)
    if (options) {
      const workings = new Workings(options, Files.of(options, [options.dir]), new Heritage(options), true)
      heritage.standardLibrary = { dir: options.dir, snapshot: new State(workings) }
    }
    return heritage.standardLibrary
  }

  with(change: Change): Snapshot {
    const before = this.workings
    const { files, keepsGraph } = before.files.with(change)
    const isSet = Object.entries(change.settings ?? {}).every(([name, value]) =>
      isSameSetting(value, before.options[name as keyof ProjectOptions]),
    )
    if (isSet && files === before.files) return this
    const options = isSet ? before.options : { ...before.options, ...change.settings }
    const heritage = isSet || before.heritage.suits(options) ? before.heritage : new Heritage(options)
    return new State(before.successor(options, files, heritage, isSet && keepsGraph))
  }

  fork(): Snapshot {
    const { options, files, heritage } = this.workings
    return new State(this.workings.successor(options, files.fork(), heritage.fork(), true))
  }

  text(path: string): string | undefined {
    return this.workings.text(path)
  }

  packagesOf(path: string): readonly PackageNode[] {
    return this.workings.packagesOf(path)
  }

  diagnostics(options: QuestionOptions = {}): Promise<Report> {
    return this.verdicts.diagnostics(options)
  }

  diagnosticsOf(path: string, options: FileQuestionOptions = {}): Promise<Verdict> {
    return this.verdicts.diagnosticsOf(path, options)
  }

  findings(options: QuestionOptions = {}): Promise<Report> {
    return this.verdicts.findings(options)
  }

  findingsOf(path: string, options: QuestionOptions = {}): Promise<Verdict> {
    return this.verdicts.findingsOf(path, options)
  }

  async checked(id: string, options: QuestionOptions = {}): Promise<CheckedPackage | undefined> {
    const { workings } = this
    const node = workings.index.node(id)
    const checked = node && (await workings.open(node, options)).checked(workings.setting)
    if (checked?.package) workings.heritage.trees.set(checked.package, checked.files)
    return checked
  }

  async draft(file: File | string, span: Span, options: QuestionOptions = {}): Promise<Draft | undefined> {
    const { workings } = this
    const given = typeof file === 'string' ? workings.files.resolve(file) : file
    const [node] = this.packagesOf(typeof given === 'string' ? given : given.fileName)
    return node && (await workings.open(node, options)).draft(given, span, workings.setting)
  }

  declarationOf(object: GoObject, options: QuestionOptions = {}): Promise<Declaration | undefined> {
    return declarationOf(this.workings, object, options)
  }

  embedded(path: string): Package | undefined {
    const found = this.workings.heritage.stdlib.import(path)
    return 'reason' in found ? undefined : found
  }

  pathOf(object: GoObject): string | undefined {
    return this.workings.heritage.objectPaths.of(object)
  }

  summariesOf<Summary>(
    nodes: readonly PackageNode[],
    summarizer: Summarizer<Summary>,
    options: QuestionOptions = {},
  ): Promise<(Summary | undefined)[]> {
    return summariesOf(this.workings, nodes, summarizer, options)
  }
}
