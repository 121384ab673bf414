// Most of a project's code lies in modules of which it uses few names. Those are checked only as far as they are used,
// by each thread for itself, and have no export data.
import { checkPackage, type FileSystem, type PackageGraph, type PackageNode } from '@gotc/loader'
import { lazyPackage } from '@gotc/loader/internal'
import { type Package, sizesFor } from '@gotc/types'
import type { ApiTable } from './api-table'
import { LazyFacts } from './lazy-facts'
import type { Job, LazySources, SourceDigest } from './protocol'

/** Fewer cost little to check whole, and then any error in their declarations is found. */
const LEAST_LAZY_PACKAGES = 20

/** Where downloaded and vendored modules lie, unlike a folder that replaces one. */
const KEPT_APART = /@v\d|[\\/]vendor[\\/]/

/** The dependencies that the user does not edit, with none below them that the user does, nor any that is known to be broken. */
export function lazyPackagesOf({ packages }: PackageGraph): PackageNode[] {
  const lazy = new Map<string, PackageNode>()
  for (const node of packages) {
    const { module, imports } = node
    const isForeign = node.standard ? node.id !== 'unsafe' : module?.version !== undefined && KEPT_APART.test(node.dir)
    const isSound =
      node.problems.length === 0 &&
      imports.every(
        (edge) => edge.kind !== 'broken' && !edge.violation && (edge.kind !== 'source' || lazy.has(edge.id)),
      )
    if (isForeign && isSound && !node.root) lazy.set(node.id, node)
  }
  return lazy.size < LEAST_LAZY_PACKAGES ? [] : [...lazy.values()]
}

interface Surroundings {
  readonly graph: PackageGraph
  readonly pass: { readonly job: Job }
  readonly table: ApiTable
  readonly fileSystem: FileSystem
}

/** The lazy packages of one thread. Making it adds them to the table. */
export class LazyDependencies {
  /** Set at the first sign of an error in one of them. Nothing that is worked out from then on can be trusted. */
  isFaulty = false
  private readonly facts = new Map<Package, LazyFacts>()

  constructor(
    readonly sources: LazySources,
    private readonly surroundings: Surroundings,
  ) {
    for (const node of surroundings.graph.packages) if (sources.has(node.id)) this.add(node, sources.get(node.id))
  }

  readonly factsOf = (pkg: Package): LazyFacts | undefined => this.facts.get(pkg)

  private readonly onFault = (): void => {
    this.isFaulty = true
  }

  private add(node: PackageNode, sources: readonly SourceDigest[] | undefined): void {
    const { graph, pass, table } = this.surroundings
    const { onFault } = this
    const imports = table.importsOf(node)
    const read = (path: string): Uint8Array | undefined => this.read(path, sources)
    const options = { dependencies: imports.byId, stdlib: table.stdlib, experiments: pass.job.experiments }
    const lazy = lazyPackage(node, graph.build, { ...options, read, onFault })
    const contents = sources?.map(([, , digest]) => digest).join()
    const digest = sources && table.digest(JSON.stringify(node) + contents + imports.fingerprints.exact)
    table.keep(
      node,
      lazy.package,
      undefined,
      digest === undefined ? undefined : { declarations: digest, exact: digest },
    )

    const fileSystem = (): FileSystem => Object.assign(Object.create(this.surroundings.fileSystem), { readFile: read })
    const facts = new LazyFacts(lazy, {
      checkWhole: () =>
        checkPackage(node, graph.build, { ...options, fileSystem: fileSystem(), depth: 'bodies', facts: true }),
      options: { ...pass.job.analysis, sizes: sizesFor(graph.build.goarch), lazyFactsOf: this.factsOf },
      onFault,
    })
    this.facts.set(lazy.package, facts)
  }

  /** Gives `undefined` if the file cannot be read, or is no longer the one that is in the keys. */
  private read(path: string, sources: readonly SourceDigest[] | undefined): Uint8Array | undefined {
    const { graph, table, fileSystem } = this.surroundings
    try {
      const bytes = graph.build.overlay.get(path) ?? fileSystem.readFile(path)
      const expected = sources?.find(([other]) => other === path)?.[2]
      return bytes && (expected === undefined || expected === table.digest(bytes)) ? bytes : undefined
    } catch {
      return undefined
    }
  }
}
