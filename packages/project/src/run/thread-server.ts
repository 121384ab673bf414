import type { FileSystem, PackageNode } from '@gotc/loader'
import { stdlibImporter } from '@gotc/stdlib'
import { portableDigest } from '../digest'
import type { Equipment } from '../equipment'
import type { Settings } from '../options'
import { ApiTable } from './api-table'
import { Executor } from './executor'
import { LazyDependencies } from './lazy-dependencies'
import { analysisPass, buildPass, checkPass } from './passes'
import type { Assignment, Outcome, Setup } from './protocol'

/** What cannot be sent to a thread. It must be equal to what the project was given. */
export interface ThreadOptions extends Pick<Equipment, 'store' | 'digest'>, Pick<Settings, 'analyzers' | 'buildRules'> {
  readonly fileSystem: FileSystem
}

/** For a thread that a `Runner` started: a function that gives the answer to each of its messages, in turn. */
export function threadServer(options: ThreadOptions): (message: unknown) => unknown {
  let serve: ((assignment: Assignment) => Outcome) | undefined
  return (message) => {
    if (serve) return serve(message as Assignment)
    serve = serverFor(message as Setup, options)
    return 'ready'
  }
}

function serverFor({ graph, job, lazy }: Setup, options: ThreadOptions): (assignment: Assignment) => Outcome {
  const { fileSystem, store, analyzers, buildRules, digest = portableDigest } = options
  const settings = { ...job, analyzers, analyzeComments: job.comments }
  if (job.build && !buildRules) throw new TypeError("the project's buildRules are missing")
  const pass =
    job.build && buildRules
      ? buildPass(settings, buildRules)
      : job.analyzers
        ? analysisPass(settings)
        : checkPass(settings)
  if (String(pass.job.analyzers) !== String(job.analyzers)) throw new TypeError("the analyzers are not the project's")
  const table = new ApiTable(stdlibImporter({ goos: graph.build.goos, goarch: graph.build.goarch }), digest)
  const workplace = { graph, pass, table, fileSystem, store }
  const executor = new Executor({ ...workplace, lazy: lazy && new LazyDependencies(lazy, workplace) })
  const nodes = new Map(graph.packages.map((node) => [node.id, node]))
  const nodeOf = (id: string): PackageNode => nodes.get(id) as PackageNode
  return ({ task, newApis }) => {
    for (const [id, api] of newApis) table.add(nodeOf(id), api)
    return executor.run(nodeOf(task.id), task)
  }
}
