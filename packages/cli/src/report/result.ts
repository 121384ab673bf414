import type { Failure, PackageGraph } from '@gotc/loader'
import { Exit, type ExitStatus } from '../exit'
import { type Finding, mergeFindings } from '../finding'

/** What came of one package. */
export interface Verdict {
  readonly findings: readonly Finding[]
  readonly failures: readonly Failure[]
}

/** What came of a whole run, as plain data. */
export interface Result extends Verdict {
  /** The dependencies that have errors, each with its first. */
  readonly brokenDependencies: readonly { readonly id: string; readonly first: Finding }[]
  /** How many packages and files the patterns matched. */
  readonly packages: number
  readonly files: number
}

/** `verdicts` are in the order of the graph, so the result does not depend on which thread was first. */
export function resultOf({ packages, failures }: PackageGraph, verdicts: readonly Verdict[]): Result {
  const roots = packages.filter((node) => node.root)
  const rootPaths = new Set(roots.map((node) => node.path))
  const broken = new Map<string, Finding>()
  for (const [index, { path }] of packages.entries()) {
    const { findings } = verdicts[index]
    if (findings.length > 0 && !rootPaths.has(path)) broken.set(path, mergeFindings([findings])[0])
  }
  return {
    findings: mergeFindings(verdicts.filter((_, index) => packages[index].root).map(({ findings }) => findings)),
    failures: [...failures, ...verdicts.flatMap((verdict) => verdict.failures)],
    brokenDependencies: [...broken].map(([id, first]) => ({ id, first })),
    packages: new Set(roots.map((node) => node.dir)).size,
    files: new Set(roots.flatMap((node) => node.files)).size,
  }
}

export function statusOf({ findings, failures }: Verdict): ExitStatus {
  if (failures.length > 0) return Exit.failure
  return findings.length > 0 ? Exit.diagnostics : Exit.clean
}
