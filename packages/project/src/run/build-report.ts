import type { BuildEvidence, BuildRules } from '@gotc/loader'
import { eachOnce } from '@gotc/loader/internal'
import { fromBuild, mergeFindings } from '../reports/finding'
import { type Report, reportOf } from '../reports/report'
import type { Outcome } from './protocol'

/** The report of a build, which an error in a dependency stops like any other. `outcomes` are in the order of the graph. */
export function buildReport(
  rules: BuildRules,
  outcomes: readonly Outcome[],
  evidence: Omit<BuildEvidence, 'claims'>,
): Report {
  const { graph } = evidence
  const report = reportOf(graph, outcomes)
  const { refusals, failures } = rules.conclude({ ...evidence, claims: outcomes.map(({ claims }) => claims) })
  const ofDependencies = outcomes
    .flatMap(({ findings }, index) => (graph.packages[index].root ? [] : findings))
    .filter(({ absent }) => !absent)
  return {
    ...report,
    findings: mergeFindings([report.findings, ofDependencies.map(fromBuild), refusals.map(fromBuild)]),
    failures: eachOnce([...report.failures, ...failures]),
    brokenDependencies: [],
  }
}

/** Adds what analyzers found in the same graph. */
export function withAnalysis(build: Report, analysis: Report): Report {
  return {
    ...build,
    findings: mergeFindings([analysis.findings, build.findings]),
    failures: eachOnce([...analysis.failures, ...build.failures]),
  }
}
