import { type LoadedGraph, loadGraph } from '@gotc/loader'
import { portableDigest } from '../digest'
import { listsOtherFiles, type ProjectOptions, patternsOf, type QuestionOptions } from '../options'
import { type Report, reportOf } from '../reports/report'
import { buildReport, withAnalysis } from '../run/build-report'
import { analysisPass, buildPass, checkPass, type Pass } from '../run/passes'
import type { Outcome } from '../run/protocol'
import { type Inputs, noInputs, recording, recordSource } from './inputs'
import { type Recollection, recallRun } from './recall'
import { runGraph } from './run-graph'
import { type CheckedOnce, writeRun } from './stored-run'

type Options = ProjectOptions & QuestionOptions

/**
 * The report of a project's first snapshot: its `findings` if there are analyzers, else its `diagnostics`. Since no
 * change will follow, it keeps no file in memory, and a store can answer it whole.
 *
 * @throws If `options.dir` is not an absolute path, an analyzer is malformed, or the signal is aborted.
 */
export async function checkOnce(options: Options): Promise<CheckedOnce> {
  const { digest = portableDigest } = options
  const job = [passOf(options).job, Boolean(options.buildRules)]
  const { graph, report } = await completeRun(options, recallRun({ ...options, digest }, job))
  return { graph, report }
}

/** Does what the last run leaves to do. */
export async function completeRun(options: Options, recollection: Recollection): Promise<CheckedOnce> {
  const { key, last, difference } = recollection
  if (last && difference.extent === 'none') return last
  const { store, digest = portableDigest } = options
  const sameGraph = difference.extent === 'sources' ? last : undefined
  const inputs: Inputs = { ...(sameGraph?.inputs ?? noInputs()), sources: new Map() }
  const fileSystem = key === undefined ? options.fileSystem : recording(options.fileSystem, inputs, digest)
  const graph =
    sameGraph?.graph ?? loadGraph(patternsOf(options), { ...options, fileSystem, otherFiles: listsOtherFiles(options) })

  const evidence = noInputs()
  const { outcomes, report } = await judge(graph, options, recollection, evidence)
  if (store && key !== undefined && report.failures.length === 0) {
    for (const source of outcomes.flatMap(({ sources }) => sources)) recordSource(inputs, ...source)
    writeRun(store, key, digest, { graph, report, inputs, evidence }, sameGraph)
  }
  return { graph, report }
}

/** What the rules of the build read is added to `evidence`. */
async function judge(
  graph: LoadedGraph,
  options: Options,
  recollection: Recollection,
  evidence: Inputs,
): Promise<{ outcomes: Outcome[]; report: Report }> {
  const { buildRules, fileSystem, digest = portableDigest } = options
  const run = (pass: Pass): Promise<Outcome[]> => runGraph(graph, pass, options, recollection)
  const outcomes = await run(buildRules ? buildPass(options, buildRules) : passOf(options))
  if (!buildRules) return { outcomes, report: reportOf(graph, outcomes) }
  const report = buildReport(buildRules, outcomes, {
    graph,
    options: { ...options, fileSystem: options.store ? recording(fileSystem, evidence, digest) : fileSystem },
    assets: options.store ? recording(fileSystem, evidence, digest, 'inventory') : fileSystem,
  })
  if (!options.analyzers) return { outcomes, report }
  const analyzed = await run(passOf(options))
  return { outcomes: [...outcomes, ...analyzed], report: withAnalysis(report, reportOf(graph, analyzed)) }
}

function passOf(options: Options): Pass {
  return options.analyzers ? analysisPass(options) : checkPass(options)
}
