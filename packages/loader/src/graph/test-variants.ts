/**
 * In-package test files add to a package `p`, so its tests see a package of their own, `p [p.test]`. Whatever they
 * import that imports `p` must be checked again, against that variant, or there would be two of each of its types.
 */
import { importedIds } from './ordering'
import type { Import, PackageNode } from './package-graph'

/** The test packages of one package. Their imports still lead to ordinary packages. */
export interface TestPackages {
  readonly tested: string
  readonly inPackage: PackageNode | undefined
  readonly external: PackageNode | undefined
}

export function variantId(path: string, tested: string): string {
  return `${path} [${tested}.test]`
}

/** The test packages, and the variants that they need of the ordinary packages, which are in dependency order. */
export function testVariants(ordered: readonly PackageNode[], tests: readonly TestPackages[]): PackageNode[] {
  const ranks = new Map(ordered.map(({ id }, rank) => [id, rank]))
  const importedRanks = (node: PackageNode): number[] => importedIds(node).flatMap((id) => ranks.get(id) ?? [])
  const edges = ordered.map(importedRanks)

  return tests.flatMap(({ tested, inPackage, external }) => {
    const testNodes = [inPackage, external].filter((node) => node !== undefined)
    if (inPackage === undefined) return testNodes

    // Only what comes after the tested package can import it.
    const testedRank = ranks.get(tested) ?? 0
    const reached = new Set(testNodes.flatMap(importedRanks).filter((rank) => rank > testedRank))
    for (const rank of reached) for (const next of edges[rank]) if (next > testedRank) reached.add(next)

    const affected = new Set([tested])
    const redirect = (edge: Import): Import =>
      edge.kind === 'source' && affected.has(edge.id) ? { ...edge, id: variantId(edge.id, tested) } : edge
    const variants: PackageNode[] = []
    for (const rank of [...reached].sort((a, b) => a - b)) {
      const node = ordered[rank]
      if (!edges[rank].some((next) => affected.has(ordered[next].id))) continue
      affected.add(node.id)
      variants.push({ ...node, id: variantId(node.id, tested), root: false, forTest: tested })
    }
    return [...variants, ...testNodes].map((node) => ({ ...node, imports: node.imports.map(redirect) }))
  })
}
