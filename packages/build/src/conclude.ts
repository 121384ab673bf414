// The rules that need the disk, or more than one package.
import type { BuildEvidence, BuildRules, Failure, PackageNode } from '@gotc/loader'
import { failureOf } from '@gotc/loader/internal'
import { type Claims, NO_CLAIMS } from './claims'
import { judgeEmbeddedFiles } from './embed/embedded-files'
import { judgeFileNames } from './files/file-names'
import { judgeForeignSources, maySupplyBodies } from './files/foreign-sources'
import { judgePackagePaths } from './files/package-paths'
import { judgeUnbuiltFiles } from './files/unbuilt-files'
import { judgeTestMains } from './functions/tests'
import { judgePrograms } from './linking/programs'
import { judgeModules } from './modules/judge-modules'
import { Site } from './support/site'

export function conclude(evidence: BuildEvidence): ReturnType<BuildRules['conclude']> {
  const { packages } = evidence.graph
  // The graph's own failures say why it is empty.
  if (packages.length === 0) return { refusals: [], failures: [] }
  const claims = new Map(packages.map((node, index) => [node, evidence.claims[index] as Claims | undefined]))
  const claimsOf = (node: PackageNode): Claims => claims.get(node) ?? NO_CLAIMS
  const failures: Failure[] = []
  function attempt<Result>(subject: string, judge: () => Result): Result | undefined {
    try {
      return judge()
    } catch (error) {
      failures.push(failureOf(error, `applying the rules of the build to ${subject}`))
      return undefined
    }
  }

  const site = attempt('the workspace', () => new Site(evidence))
  if (!site) return { refusals: [], failures }
  attempt('the modules', () => judgeModules(site))
  attempt('the import paths', () => judgePackagePaths(site))
  attempt('the programs', () => judgePrograms(site, claimsOf))
  attempt('the tests', () => judgeTestMains(site, (node) => claimsOf(node).testMain))
  for (const node of packages) {
    if (node.root || !(node.standard || node.forTest)) attempt(node.id, () => judgeFolder(site, node, claimsOf(node)))
  }
  return { refusals: site.refusals, failures: [...site.reader.passedOver, ...failures] }
}

function judgeFolder(site: Site, node: PackageNode, { embeds, missingBodies }: Claims): void {
  const embedded = judgeEmbeddedFiles(site, node, embeds)
  if (missingBodies.length > 0 && !maySupplyBodies(site, node)) for (const it of missingBodies) site.refusals.push(it)
  if (node.forTest) return
  judgeFileNames(site, node, embedded)
  judgeForeignSources(site, node)
  judgeUnbuiltFiles(site, node)
}
