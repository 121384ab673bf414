import { Exit, type ExitStatus } from '../../exit'
import type { LoadFlags } from '../../flags/options'
import { graphOptions } from '../../loading/graph-options'
import { hostsFor } from '../../loading/hosts'
import { printFailures } from '../../output/failures'

export async function downloadFor(patterns: readonly string[], flags: LoadFlags): Promise<ExitStatus> {
  const hosts = await hostsFor(patterns, graphOptions(patterns, { ...flags, tests: true }), { flags })
  const { fetchModules } = await import('../../loading/download')
  const { graphs, failures } = await fetchModules(patterns, hosts)
  // Among several modules, one may have no packages.
  const obstacles = graphs
    .flatMap((graph) => graph.failures)
    .filter(({ kind }) => kind !== 'pattern' || hosts.length < 2)
  printFailures(obstacles)
  return failures.length + obstacles.length > 0 ? Exit.failure : Exit.clean
}
