import { checkGraph, type GraphOptions, loadGraph } from '@gotc/loader'
import { mergeReports, type Report, type Verdict } from '@gotc/project'
import { reportOf, verdictOf } from '@gotc/project/internal'
import { Exit, type ExitStatus } from '../../exit'
import type { LoadFlags } from '../../flags/options'
import { graphOptions } from '../../loading/graph-options'
import { downloadIfAsked, hostsFor } from '../../loading/hosts'
import { plainText } from '../../output/plain'
import { printTroubles, statusOf } from '../../output/print-report'
import { STDERR, STDOUT, write } from '../../output/streams'
import { FactWriter } from './fact-writer'

/** Standard output holds only facts, so diagnostics go to standard error. */
export async function printInfo(patterns: readonly string[], flags: LoadFlags): Promise<ExitStatus> {
  const options = graphOptions(patterns, flags)
  const hosts = await hostsFor(patterns, options, { flags })
  const isDownloaded = await downloadIfAsked(patterns, hosts, flags)
  const reports = hosts.map((host) => printFacts(patterns, host, flags))
  const report = flags.allModules ? mergeReports(reports) : reports[0]
  for (const finding of report.findings) write(STDERR, plainText(finding, options.dir))
  printTroubles(report, options.dir)
  return isDownloaded ? statusOf(report) : Exit.failure
}

function printFacts(patterns: readonly string[], host: GraphOptions, { experiment }: LoadFlags): Report {
  const graph = loadGraph(patterns, host)
  const verdicts: Verdict[] = []
  for (const checked of checkGraph(graph, { fileSystem: host.fileSystem, facts: true, experiments: experiment })) {
    verdicts.push(verdictOf(checked))
    const { package: pkg, files, info } = checked
    if (!pkg || !info) continue
    const writer = new FactWriter(pkg, info, (text) => write(STDOUT, text))
    for (const file of files) writer.writeFile(file)
  }
  return reportOf(graph, verdicts)
}
