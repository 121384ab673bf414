// What a driver needs of rules that go beyond the checker's. `@gotc/build` has the rules, and `@gotc/project` drives them.
import type { Diagnostic } from '@gotc/checker'
import type { CheckedPackage, CheckGraphOptions } from './checking/check-package'
import type { Failure } from './failure'
import type { FileSystem } from './files/file-system'
import type { Build, LoadedGraph, PackageNode } from './graph/package-graph'
import type { GraphOptions } from './options'

/** What `go build` refuses beyond the errors of go/types. Take the value from `@gotc/build`. */
export interface BuildRules {
  /** Checks one package and judges its code. It reads only through `check`, so its result can be cached as that is. */
  examine(node: PackageNode, build: Build, check: PackageCheck): Examination
  /** Judges the graph as a whole, and all that lies on the disk beside Go code. It does not throw. */
  conclude(evidence: BuildEvidence): { readonly refusals: readonly Refusal[]; readonly failures: readonly Failure[] }
}

/** Checks a certain package, whose dependencies have been checked. It may be called more than once. */
export type PackageCheck = (
  options: Pick<CheckGraphOptions, 'depth' | 'facts' | 'comments' | 'syntax' | 'otherFiles' | 'onType'>,
) => CheckedPackage

/** A diagnostic with the code of a rule. */
export interface Refusal extends Omit<Diagnostic, 'code'> {
  readonly code: string
}

/** What the rules made of one package. */
export interface Examination {
  readonly checked: CheckedPackage
  readonly refusals: readonly Refusal[]
  /** What the package asks of the disk and of other packages, as plain data that only the rules understand. */
  readonly claims: unknown
}

/** All that a conclusion depends on. */
export interface BuildEvidence {
  readonly graph: LoadedGraph
  /** Those of each package, in the order of the graph. */
  readonly claims: readonly unknown[]
  /** What the graph was loaded with. */
  readonly options: GraphOptions
  /** The same disk, for listings in which every name counts, and not only those of source files. */
  readonly assets: FileSystem
}
