import { checkGraph, type Host, type LoadedGraph, loadGraph } from '@gotc/loader'
import type { Report, Verdict } from '@gotc/project'
import { reportOf, verdictOf } from '@gotc/project/internal'
import { Exit, type ExitStatus } from '../../exit'
import { graphOptions } from '../../loading/graph-options'
import { downloadIfAsked, hostsFor } from '../../loading/hosts'
import { runApartIfLarge } from '../../memory/run-apart'
import { plainText } from '../../output/plain'
import { printTroubles, statusOf } from '../../output/print-report'
import { STDERR, STDOUT, write } from '../../output/streams'
import { reportOfAll } from '../../reporting/present'
import type { InfoFlags } from './command'
import { FactWriter } from './fact-writer'

/** Standard output holds only facts, so diagnostics go to standard error. */
export async function printInfo(patterns: readonly string[], flags: InfoFlags): Promise<ExitStatus> {
  const options = graphOptions(patterns, flags)
  const hosts = await hostsFor(patterns, options, { flags })
  const isDownloaded = await downloadIfAsked(patterns, hosts, flags)
  const graphs = hosts.map((host) => loadGraph(patterns, host))
  const statusApart = await runApartIfLarge(patterns, graphs)
  if (statusApart !== undefined) return statusApart
  const runs = graphs.map((graph) => ({ report: printFacts(graph, options, flags) }))
  const report = reportOfAll(runs, { flags })
  for (const finding of report.findings) write(STDERR, plainText(finding, options.dir))
  printTroubles(report, options.dir)
  return isDownloaded ? statusOf(report) : Exit.failure
}

function printFacts(graph: LoadedGraph, host: Host, { experiment, maxString }: InfoFlags): Report {
  const verdicts: Verdict[] = []
  for (const checked of checkGraph(graph, { fileSystem: host.fileSystem, facts: true, experiments: experiment })) {
    verdicts.push(verdictOf(checked))
    const { package: pkg, files, info } = checked
    if (!pkg || !info) continue
    const writer = new FactWriter(pkg, info, (text) => write(STDOUT, text), maxString)
    for (const file of files) writer.writeFile(file)
  }
  return reportOf(graph, verdicts)
}
