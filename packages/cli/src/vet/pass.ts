import { type AnalyzerFailure, analyzePackage, type PackageFacts } from '@gotc/analysis'
import type { Failure } from '@gotc/loader'
import { type Package, sizesFor } from '@gotc/types'
import type { Pass } from '../engine/pass'
import { type AnalyzerChoice, chooseAnalyzers } from './choose'

export async function createVetPass(choice: AnalyzerChoice): Promise<Pass> {
  const { analyzers, usesFacts } = await chooseAnalyzers(choice)
  const decoded = new WeakMap<Uint8Array, PackageFacts>()
  const decode = (bytes: Uint8Array): PackageFacts => {
    const facts = decoded.get(bytes) ?? JSON.parse(new TextDecoder().decode(bytes))
    decoded.set(bytes, facts)
    return facts
  }
  // None of the built-in analyzers reads comments.
  const comments = Boolean(choice.modules?.length)
  return {
    allowsPreview: !usesFacts,
    run({ node, goarch, check, factsOf }) {
      // Facts come from function bodies, so a dependency is checked like a root.
      const checked = check(usesFacts ? { ...node, root: true } : node, { facts: true, comments })
      const known = new Map<Package, PackageFacts | undefined>()
      const analysis = analyzePackage({ ...checked, factsOnly: !node.root }, analyzers, {
        sizes: sizesFor(goarch),
        factsOf(dependency) {
          if (!known.has(dependency)) {
            const { path } = dependency
            const bytes = (node.forTest && factsOf(`${path} [${node.forTest}.test]`)) || factsOf(path)
            known.set(dependency, bytes && decode(bytes))
          }
          return known.get(dependency)
        },
      })
      return {
        package: checked.package,
        findings: [...checked.diagnostics, ...analysis.diagnostics],
        failures: [...checked.failures, ...analysis.failures.map(failureOf)],
        facts: new TextEncoder().encode(JSON.stringify(analysis.facts)),
      }
    },
  }
}

function failureOf({ analyzer, package: path, message, stack }: AnalyzerFailure): Failure {
  return { kind: 'internal', message: `analyzer ${analyzer} failed on package ${path}: ${message}`, stack }
}
