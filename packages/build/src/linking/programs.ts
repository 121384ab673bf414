// What only the linker refuses, and so only in a matched package that is a program, or in tests.
import type { PackageNode, Refusal } from '@gotc/loader'
import { importedIds, parseGoFlags } from '@gotc/loader/internal'
import type { Site } from '../support/site'
import type { PullClaim } from './pulls'
import { StandardSymbols } from './standard-symbols'

/** What a package asks of the programs that it is linked into. */
export interface LinkClaims {
  /** This stands unless one of the program's packages `providesMain`. */
  readonly missingMain: Refusal | undefined
  readonly providesMain: boolean
  readonly pulls: readonly PullClaim[]
}

export function judgePrograms(site: Site, claimsOf: (node: PackageNode) => LinkClaims): void {
  const { buildMode, linkerFlags } = parseGoFlags(site.catalog.settings.env.GOFLAGS ?? '')
  if (['archive', 'plugin', 'shared'].includes(buildMode)) return
  const { packages } = site.graph
  const hasPulls =
    !/checklinkname=(?:0|f)/i.test(linkerFlags) && packages.some((node) => claimsOf(node).pulls.length > 0)
  for (const program of packages.filter(({ root, name, forTest }) => root && (name === 'main' || forTest))) {
    const missingMain = program.forTest ? undefined : claimsOf(program).missingMain
    if (!missingMain && !hasPulls) continue
    const parts = partsOf(site, program)
    if (missingMain && !parts.some((node) => claimsOf(node).providesMain)) site.refusals.push(missingMain)
    if (!hasPulls) continue
    const linked = standardPackagesOf(site, parts, program.forTest ? 'testing' : 'runtime')
    for (const { path, refusal } of parts.flatMap((node) => claimsOf(node).pulls))
      if (linked.has(path)) site.refusals.push(refusal)
  }
}

function partsOf(site: Site, program: PackageNode): PackageNode[] {
  const parts = new Set([program])
  for (const node of parts) for (const id of importedIds(node)) parts.add(site.node(id) ?? program)
  return [...parts]
}

function standardPackagesOf(site: Site, parts: readonly PackageNode[], implied: string): Set<string> {
  const symbols = new StandardSymbols(site.graph.build)
  const linked = new Set(['runtime', implied, ...parts.flatMap(({ imports }) => imports.map(({ path }) => path))])
  for (const path of linked) for (const imported of symbols.importsOf(path)) linked.add(imported)
  return linked
}
