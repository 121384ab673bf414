import { agreementAmong } from '@gotc/analysis/internal'
import type { Coverage, LoadedGraph } from '@gotc/loader'
import { eachOnce, mergeMissing } from '@gotc/loader/internal'
import { type Finding, mergeFindings, type Verdict } from './finding'

/** What came of all the matched packages. The findings are sorted by place, and each stands once. */
export interface Report extends Verdict, Coverage {
  /** The dependencies that have errors of their own, each with its first. */
  readonly brokenDependencies: readonly { readonly id: string; readonly first: Finding }[]
  /** How many packages the patterns matched. A package and its tests count as one. */
  readonly packages: number
  readonly files: number
}

/** `verdicts` are in the order of the graph, so the report does not depend on which thread was first. */
export function reportOf(graph: LoadedGraph, verdicts: readonly Verdict[]): Report {
  const { packages, missing, leftOut, assumedModule } = graph
  const roots = packages.filter((node) => node.root)
  const rootPaths = new Set(roots.map((node) => node.path))
  const broken = new Map<string, Finding>()
  for (const [index, { path }] of packages.entries()) {
    const errors = rootPaths.has(path) ? [] : verdicts[index].findings.filter(({ absent }) => !absent)
    if (errors.length > 0) broken.set(path, mergeFindings([errors])[0])
  }
  const examined = packages.flatMap(({ root, files }, index) =>
    root ? { files, findings: verdicts[index].findings } : [],
  )
  return {
    findings: mergeFindings(examined.map(({ findings }) => findings)).filter(agreementAmong(examined)),
    failures: eachOnce([...graph.failures, ...verdicts.flatMap(({ failures }) => failures)]),
    brokenDependencies: [...broken].map(([id, first]) => ({ id, first })),
    packages: new Set(roots.map((node) => node.dir)).size,
    files: new Set(roots.flatMap((node) => node.files)).size,
    missing,
    leftOut,
    assumedModule,
  }
}

/** One report for `./...` in each of the `moduleHosts` of a tree. Together they leave no module out. */
export function mergeReports(reports: readonly Report[]): Report {
  const findings = mergeFindings(reports.map((report) => report.findings))
  const faultyFiles = new Set(findings.map(({ source }) => source.name))
  const broken = reports.flatMap((report) => report.brokenDependencies)
  const all = (part: 'cgoFiles' | 'dependencyCgoFiles'): Set<string> =>
    new Set(reports.flatMap(({ leftOut }) => leftOut[part]))
  const cgoFiles = all('cgoFiles')
  // A folder that only holds modules has no package of its own, and a module may be all tools or data.
  const failures = reports.flatMap((report) => report.failures)
  const hasPackages = reports.some(({ packages }) => packages > 0)
  return {
    findings,
    failures: eachOnce(hasPackages ? failures.filter(({ kind }) => kind !== 'pattern') : failures),
    brokenDependencies: [...new Map(broken.map((dependency) => [dependency.id, dependency])).values()].filter(
      ({ first }) => !faultyFiles.has(first.source.name),
    ),
    packages: reports.reduce((total, { packages }) => total + packages, 0),
    files: reports.reduce((total, { files }) => total + files, 0),
    missing: mergeMissing(reports.flatMap(({ missing }) => missing)),
    leftOut: {
      cgoFiles: [...cgoFiles],
      dependencyCgoFiles: [...all('dependencyCgoFiles')].filter((file) => !cgoFiles.has(file)),
      modules: [],
    },
    assumedModule: reports.find(({ assumedModule }) => assumedModule)?.assumedModule,
  }
}
