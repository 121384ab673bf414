import { checkGraph, loadGraph } from '@gotc/loader'
import type { LoadFlags } from '../commands/options'
import type { ExitStatus } from '../exit'
import { plainText } from '../output/plain'
import { STDERR, STDOUT, write } from '../output/streams'
import { printTroubles } from '../report/print-result'
import { resultOf, statusOf, type Verdict } from '../report/result'
import { graphOptions } from '../request'
import { FactWriter } from './fact-writer'

/** Standard output holds only facts, so diagnostics go to standard error. */
export function printInfo(patterns: readonly string[], flags: LoadFlags): ExitStatus {
  const options = graphOptions(patterns, flags)
  const graph = loadGraph(patterns, options)
  const verdicts: Verdict[] = []
  const checks = checkGraph(graph, { fileSystem: options.fileSystem, facts: true, experiments: flags.experiment })
  for (const { package: pkg, files, info, diagnostics, failures } of checks) {
    verdicts.push({ findings: diagnostics, failures })
    if (!pkg || !info) continue
    const writer = new FactWriter(pkg, info, (text) => write(STDOUT, text))
    for (const file of files) writer.writeFile(file)
  }
  const result = resultOf(graph, verdicts)
  for (const finding of result.findings) write(STDERR, plainText(finding, options.dir))
  printTroubles(result, options.dir)
  return statusOf(result)
}
