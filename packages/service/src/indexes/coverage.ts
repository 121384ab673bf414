// Which packages a question that reaches beyond one of them goes through.
import type { Import, PackageNode } from '@gotc/loader'
import type { QuestionOptions, Snapshot, Summarizer } from '@gotc/project'

/** Packages, and the snapshot in whose graph they are. */
export interface Packages {
  readonly snapshot: Snapshot
  readonly nodes: readonly PackageNode[]
}

/** One node for each import path: the one with the test files, where there is one. */
export function distinctPackages({ graph }: Snapshot): PackageNode[] {
  const widest = new Map<string, PackageNode>()
  for (const node of graph.packages) {
    const known = widest.get(node.path)
    if (!known || node.files.length > known.files.length || (node.root && !known.root)) widest.set(node.path, node)
  }
  return [...widest.values()]
}

/** The packages that the user works on, with their tests. */
export function matchedPackages(snapshot: Snapshot): PackageNode[] {
  return distinctPackages(snapshot).filter(({ root }) => root)
}

/** The source of the package with an import path, in the project or else in GOROOT. */
export function packageWithPath(project: Snapshot, path: string): Packages {
  const within = (snapshot: Snapshot): Packages => ({
    snapshot,
    nodes: distinctPackages(snapshot).filter((node) => node.path === path),
  })
  const own = within(project)
  const library = own.nodes.length === 0 ? project.standardLibrary : undefined
  return library ? within(library.snapshot) : own
}

/** The paths that the project's packages import from the embedded library. */
export function embeddedImports({ graph }: Snapshot): Set<string> {
  const edges = graph.packages.flatMap(({ imports }) => imports)
  return new Set(edges.filter(({ kind }) => kind === 'embedded').map(({ path }) => path))
}

/** The packages of `library` that the project imports, directly or not. */
export function standardPackagesOf(project: Snapshot, library: Snapshot): PackageNode[] {
  const reached = embeddedImports(project)
  return library.graph.packages.toReversed().filter((node) => {
    if (!reached.has(node.id)) return false
    for (const edge of node.imports) if (edge.kind === 'source') reached.add(edge.id)
    return true
  })
}

/** The project, its dependencies and, with a GOROOT, the standard packages below them. */
export function allPackages(project: Snapshot): Packages[] {
  const library = project.standardLibrary?.snapshot
  const own = { snapshot: project, nodes: distinctPackages(project) }
  return library ? [own, { snapshot: library, nodes: standardPackagesOf(project, library) }] : [own]
}

/** The package with an import path and those that import it, directly or not: the project's, and then GOROOT's. */
export function dependentsOf(project: Snapshot, path: string): [own: Packages, ...standard: Packages[]] {
  const home = packageWithPath(project, path).snapshot
  const standard = home === project ? [] : standardPackagesOf(project, home).toReversed()
  const reached = new Set([path])
  const variants = new Map(project.graph.packages.map((node) => [node.id, node.path]))
  const isReached = (edge: Import): boolean =>
    reached.has(edge.kind === 'source' ? (variants.get(edge.id) ?? edge.id) : edge.path)
  for (const node of [...standard, ...project.graph.packages]) if (node.imports.some(isReached)) reached.add(node.path)
  const within = (snapshot: Snapshot, nodes: readonly PackageNode[]): Packages => ({
    snapshot,
    nodes: nodes.filter((node) => reached.has(node.path)),
  })
  return [within(project, distinctPackages(project)), ...(home === project ? [] : [within(home, standard)])]
}

/** The summaries of those of the packages that could be checked. */
export async function summariesAcross<Summary>(
  reach: readonly Packages[],
  summarizer: Summarizer<Summary>,
  options?: QuestionOptions,
): Promise<Summary[]> {
  const summaries: (Summary | undefined)[][] = []
  for (const { snapshot, nodes } of reach) summaries.push(await snapshot.summariesOf(nodes, summarizer, options))
  return summaries.flat().filter((summary) => summary !== undefined)
}
