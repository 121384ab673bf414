import type { LoadedGraph, PackageNode } from '@gotc/loader'
import { importedIds } from '@gotc/loader/internal'
import { goFilesOf, otherFilesOf } from '../files/package-files'

/** A graph and the ways into it. Snapshots share it for as long as no header changes. */
export class GraphIndex {
  readonly graph: LoadedGraph
  private readonly byId = new Map<string, PackageNode>()
  private readonly byFile = new Map<string, PackageNode[]>()
  private readonly imports = new Map<PackageNode, PackageNode[]>()
  private readonly imported = new Set<PackageNode>()

  /** A node that is equal to one of `earlier` is replaced by that, so that others can tell by its identity. */
  constructor(graph: LoadedGraph, earlier: GraphIndex | undefined) {
    const packages = graph.packages.map((node) => {
      const old = earlier?.node(node.id)
      return old && JSON.stringify(old) === JSON.stringify(node) ? old : node
    })
    this.graph = { ...graph, packages, build: { ...graph.build, overlay: new Map() } }
    for (const node of packages) {
      this.byId.set(node.id, node)
      const imports = importedIds(node).flatMap((id) => this.byId.get(id) ?? [])
      this.imports.set(node, imports)
      for (const imported of imports) this.imported.add(imported)
    }
    for (const node of packages.toSorted((a, b) => Number(b.root) - Number(a.root))) {
      for (const file of goFilesOf(node)) if (!this.byFile.get(file)?.push(node)) this.byFile.set(file, [node])
    }
  }

  node(id: string): PackageNode | undefined {
    return this.byId.get(id)
  }

  holding(file: string): readonly PackageNode[] {
    return this.byFile.get(file) ?? []
  }

  /** The matched packages that have a file among their other or ignored ones. */
  accompaniedBy(file: string): PackageNode[] {
    if (this.byFile.has(file)) return []
    return this.graph.packages.filter((node) => node.root && otherFilesOf(node).includes(file))
  }

  isImported(node: PackageNode): boolean {
    return this.imported.has(node)
  }

  importsOf(node: PackageNode): readonly PackageNode[] {
    return this.imports.get(node) ?? []
  }

  /** `nodes` and all that they import, in the order of the graph, short of what is `done`. */
  closureOf(nodes: readonly PackageNode[], done: ReadonlyMap<PackageNode, unknown>): PackageNode[] {
    const reached = new Set(nodes.filter((node) => !done.has(node)))
    for (const node of reached)
      for (const imported of this.importsOf(node)) if (!done.has(imported)) reached.add(imported)
    return reached.size === 0 ? [] : this.graph.packages.filter((node) => reached.has(node))
  }
}
