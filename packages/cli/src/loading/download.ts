import { type DownloadResult, download, type Source } from '@gotc/download'
import { nodeSource } from '@gotc/download/node'
import type { Failure, GraphOptions, LoadedGraph } from '@gotc/loader'
import { messageOf, UsageError } from '../exit'
import { printFailures } from '../output/failures'
import { ProgressLine } from '../output/progress'
import { complain, isTerminal, STDERR } from '../output/streams'
import { counted, megabytes } from '../output/wording'

export interface Fetched {
  /** One for each host. */
  readonly graphs: readonly LoadedGraph[]
  /** Those of the download, which have been printed. */
  readonly failures: readonly Failure[]
}

/** Fetches what the patterns lack in each host, and tells of it on standard error. */
export async function fetchModules(patterns: readonly string[], hosts: readonly GraphOptions[]): Promise<Fetched> {
  const source = machineSource()
  const progress = new ProgressLine()
  const results: DownloadResult[] = []
  let bytesBefore = 0
  for (const host of hosts) {
    let bytes = 0
    const result = await download(patterns, {
      ...host,
      ...source,
      onProgress({ done, total, latest, bytes: soFar }): void {
        bytes = soFar
        progress.update(done, total, `${megabytes(bytesBefore + bytes, 1)}  ${latest}`)
      },
    })
    results.push(result)
    bytesBefore += bytes
  }
  progress.clear()
  const modules = results.flatMap(({ downloaded }) => downloaded).filter(({ needs }) => needs.includes('files'))
  if (modules.length > 0 && isTerminal(STDERR))
    complain(`downloaded ${counted(modules.length, 'module')} (${megabytes(bytesBefore, 1)})`)
  const failures = results.flatMap((result) => result.failures)
  printFailures(failures)
  return { graphs: results.map(({ graph }) => graph), failures }
}

function machineSource(): Source {
  try {
    return nodeSource()
  } catch (error) {
    throw new UsageError(`cannot download: ${messageOf(error)}`)
  }
}
