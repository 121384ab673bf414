import { agreementAmong } from '@gotc/analysis/internal'
import type { PackageNode } from '@gotc/loader'
import { eachOnce } from '@gotc/loader/internal'
import type { FileQuestionOptions, QuestionOptions } from '../options'
import { mergeFindings, type Verdict } from '../reports/finding'
import { type Report, reportOf } from '../reports/report'
import { buildReport, withAnalysis } from '../run/build-report'
import type { Workings } from './workings'

/** What is wrong in a snapshot, as a whole or in one file. */
export class Verdicts {
  private built: Report | undefined

  constructor(private readonly workings: Workings) {}

  async diagnostics(options: QuestionOptions): Promise<Report> {
    const { graph } = this.workings
    return (await this.build(options)) ?? reportOf(graph, await this.workings.checks.of(graph.packages, options))
  }

  async diagnosticsOf(path: string, options: FileQuestionOptions): Promise<Verdict> {
    options.signal?.throwIfAborted()
    const { workings } = this
    const verdicts: Verdict[] = []
    const nodes = this.reportingOn(path).filter(({ forTest }, rank) => !options.skipTests || !forTest || rank === 0)
    for (const node of nodes) verdicts.push((await workings.open(node, options)).verdict(workings.setting))
    return this.within(path, verdicts, options)
  }

  async findings(options: QuestionOptions): Promise<Report> {
    const { graph, analyses } = this.workings
    const analysis = reportOf(graph, await analyses.of(graph.packages, options))
    const build = await this.build(options)
    return build ? withAnalysis(build, analysis) : analysis
  }

  async findingsOf(path: string, options: QuestionOptions): Promise<Verdict> {
    const { index, files, analyses } = this.workings
    const nodes = [...this.reportingOn(path), ...index.accompaniedBy(files.resolve(path))]
    const verdicts = await analyses.of(nodes, options)
    const stands = agreementAmong(verdicts.map(({ findings }, rank) => ({ files: nodes[rank].files, findings })))
    const { findings, failures } = await this.within(path, verdicts, options)
    return { findings: findings.filter(stands), failures }
  }

  /** The report under the rules of the build, if they are wanted. */
  private async build(options: QuestionOptions): Promise<Report | undefined> {
    const { workings } = this
    const { buildRules } = workings.options
    if (!buildRules || options.skipBuildRules) return undefined
    const { graph, files } = workings
    const outcomes = await workings.builds(buildRules).of(graph.packages, options)
    this.built ??= buildReport(buildRules, outcomes, {
      graph,
      options: { ...workings.options, fileSystem: files.disk, overlay: files.overlay },
      assets: files.disk.assets,
    })
    return this.built
  }

  /** The matched packages that hold a file, else a dependency that does. */
  private reportingOn(path: string): readonly PackageNode[] {
    return this.workings.packagesOf(path).filter(({ root }, rank) => root || rank === 0)
  }

  private async within(path: string, ofPackages: readonly Verdict[], options: QuestionOptions): Promise<Verdict> {
    const { files, graph } = this.workings
    const verdicts = ofPackages.concat((await this.build(options)) ?? [])
    const file = files.resolve(path)
    return {
      findings: mergeFindings(verdicts.map(({ findings }) => findings.filter(({ source }) => source.name === file))),
      failures: eachOnce([...graph.failures, ...verdicts.flatMap(({ failures }) => failures)]),
    }
  }
}
