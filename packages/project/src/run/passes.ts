// A pass is what is done to each package. Every pass gets the same threads and the same store.
import { type Analyzer, type AnalyzerFailure, analyzePackage, orderAnalyzers, type PackageFacts } from '@gotc/analysis'
import type { Build, BuildRules, Failure, PackageCheck, PackageNode } from '@gotc/loader'
import { excluder, Paths } from '@gotc/loader/internal'
import type { Package } from '@gotc/types'
import type { Settings } from '../options'
import { fromBuild, type Verdict, verdictOf } from '../reports/finding'
import type { LazyDependencies } from './lazy-dependencies'
import type { Job } from './protocol'

/** What a pass is given for one package. It must read nothing else, since nothing else is in the key. */
export interface PassInput {
  readonly node: PackageNode
  readonly build: Build
  readonly check: PackageCheck
  /** The facts that this pass left on a package that this one imports, directly or not. */
  factsOf(dependency: Package): Uint8Array | undefined
  readonly lazy: LazyDependencies | undefined
}

export interface PassOutput extends Verdict {
  readonly package: Package | undefined
  /** Equal facts must be equal bytes, or importers are run again for nothing. */
  readonly facts?: Uint8Array
  readonly claims?: unknown
}

export interface Pass {
  readonly job: Job
  /** Whether a package looks the same to its importers when it is run as a dependency, without its bodies. */
  readonly allowsPreview: boolean
  /** Whether it wants no more of a dependency than its importers ask for. */
  readonly allowsLaziness: boolean
  run(input: PassInput): PassOutput
}

export function checkPass({ experiments = [] }: Settings): Pass {
  return {
    job: { experiments, analyzers: undefined, comments: false },
    allowsPreview: true,
    allowsLaziness: true,
    run({ check }): PassOutput {
      const checked = check({ syntax: false })
      return { ...verdictOf(checked), package: checked.package }
    },
  }
}

/** It checks the bodies of dependencies too. */
export function buildPass({ experiments = [] }: Settings, rules: BuildRules): Pass {
  return {
    job: { experiments, analyzers: undefined, comments: false, build: true },
    allowsPreview: true,
    allowsLaziness: false,
    run({ node, build, check }): PassOutput {
      const { checked, refusals, claims } = rules.examine(node, build, check)
      const { findings, failures } = verdictOf(checked)
      return { findings: [...findings, ...refusals.map(fromBuild)], failures, package: checked.package, claims }
    },
  }
}

/** @throws TypeError If an analyzer is malformed. */
export function analysisPass(settings: Settings): Pass {
  const { experiments = [], analyzers = [], analyzeComments = true, exclude } = settings
  const all = orderAnalyzers(analyzers)
  const forFacts = orderAnalyzers(all.filter((analyzer) => analyzer.usesFacts))
  const usesFacts = forFacts.length > 0
  const wantsComments = ({ usesComments = analyzeComments }: Analyzer): boolean => usesComments
  const usesOtherFiles = all.some((analyzer) => analyzer.usesOtherFiles)
  const isExcluded = excluder(exclude, new Paths(exclude?.dir.startsWith('/') ? 'posix' : 'windows'))
  const decoded = new WeakMap<Uint8Array, PackageFacts>()
  const decode = (bytes: Uint8Array): PackageFacts => {
    const facts = decoded.get(bytes) ?? JSON.parse(new TextDecoder().decode(bytes))
    decoded.set(bytes, facts)
    return facts
  }
  return {
    job: {
      experiments,
      analyzers: analyzers.map(({ name }) => name),
      comments: analyzeComments,
      analysis: settings.analysis,
      exclude,
    },
    allowsPreview: !usesFacts,
    allowsLaziness: !forFacts.some(wantsComments),
    run({ node, build, check, factsOf, lazy }): PassOutput {
      // Facts come from function bodies, also those of dependencies.
      const checked = check({
        depth: usesFacts ? 'bodies' : undefined,
        facts: true,
        comments: (node.root ? all : forFacts).some(wantsComments),
        otherFiles: node.root && usesOtherFiles,
      })
      const known = new Map<Package, PackageFacts | undefined>()
      const analysis = analyzePackage({ ...checked, standard: node.standard, factsOnly: !node.root }, analyzers, {
        ...settings.analysis,
        goos: build.goos,
        goarch: build.goarch,
        lazyFactsOf: lazy?.factsOf,
        factsOf(dependency): PackageFacts | undefined {
          if (!known.has(dependency)) {
            const bytes = factsOf(dependency)
            known.set(dependency, bytes && decode(bytes))
          }
          return known.get(dependency)
        },
      })
      return {
        package: checked.package,
        findings: [...verdictOf(checked).findings, ...analysis.diagnostics.filter((it) => !isExcluded(it.source.name))],
        failures: [...checked.failures, ...analysis.failures.map(failureOf)],
        facts: new TextEncoder().encode(JSON.stringify(analysis.facts)),
      }
    },
  }
}

function failureOf({ analyzer, package: path, message, stack }: AnalyzerFailure): Failure {
  return { kind: 'internal', message: `analyzer ${analyzer} failed on package ${path}: ${message}`, stack }
}
