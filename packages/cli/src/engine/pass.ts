// A pass is what a command does to each package. The engine gives every pass the same threads and the same cache.
import type { CheckedPackage, CheckGraphOptions, PackageNode } from '@gotc/loader'
import type { Verdict } from '../report/result'
import type { AnalyzerChoice } from '../vet/choose'
import { createVetPass } from '../vet/pass'

/** Which pass to run, and every choice that can change its results. It is part of each cache key. */
export interface Job {
  readonly pass: keyof typeof passes
  readonly experiments?: readonly string[]
  readonly analyzers?: AnalyzerChoice
  /** Set if its results depend on more than a key can hold. */
  readonly uncached?: boolean
}

/** What a pass is given for one package. It must read nothing else, since nothing else is in the cache key. */
export interface PassInput {
  readonly node: PackageNode
  readonly goarch: string
  /** Parses and checks the package. Its bodies are checked only if `node` is a root. */
  check(node: PackageNode, options?: Pick<CheckGraphOptions, 'facts' | 'comments' | 'syntax'>): CheckedPackage
  /** The facts that this pass left on a package of the graph that this one imports, directly or not. */
  factsOf(id: string): Uint8Array | undefined
}

export interface PassOutput extends Verdict {
  readonly package: CheckedPackage['package']
  /** Equal facts must be equal bytes, or importers are run again for nothing. */
  readonly facts?: Uint8Array
}

export interface Pass {
  /** Whether a package looks the same to its importers when it is run as a dependency, without its bodies. */
  readonly allowsPreview: boolean
  run(input: PassInput): PassOutput
}

const checkPass: Pass = {
  allowsPreview: true,
  run({ node, check }) {
    const { package: pkg, diagnostics, failures } = check(node, { syntax: false })
    return { package: pkg, findings: diagnostics, failures }
  },
}

/** Each thread makes its pass from the job, since functions cannot be sent to a worker. */
const passes = {
  check: async (): Promise<Pass> => checkPass,
  vet: createVetPass,
}

export function loadPass(job: Job): Promise<Pass> {
  return passes[job.pass](job.analyzers ?? {})
}
