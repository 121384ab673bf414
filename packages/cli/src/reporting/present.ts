import { type CheckedOnce, mergeReports, type Report } from '@gotc/project'
import type { ExitStatus } from '../exit'
import type { LoadFlags } from '../flags/options'
import { printReport, statusOf } from '../output/print-report'
import type { Request } from './request'

export function reportOfAll(
  runs: readonly Pick<CheckedOnce, 'report'>[],
  { flags }: { readonly flags: LoadFlags },
): Report {
  return flags.allModules ? mergeReports(runs.map(({ report }) => report)) : runs[0].report
}

/** Prints the runs of a request, one for each host. */
export async function present(runs: readonly CheckedOnce[], request: Request, started: number): Promise<ExitStatus> {
  const { flags, host, analyzers } = request
  const report = reportOfAll(runs, request)
  // The verdict stands even if the reader leaves before the last diagnostic.
  if (!flags.watch) process.exitCode ||= statusOf(report)
  const graphs = runs.map(({ graph }) => graph)
  await printReport(report, {
    format: flags.format,
    folder: host.dir,
    sources: async () => (await import('../output/sources')).sourcesOf(graphs, host.fileSystem),
    docs: async () => (analyzers ? (await import('../analyzers/choose')).analyzerDocs(analyzers) : new Map()),
    seconds: (Date.now() - started) / 1000,
  })
  return statusOf(report)
}
