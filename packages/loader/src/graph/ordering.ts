import type { Import, PackageNode } from './package-graph'

/**
 * The packages with each after those it imports, and otherwise in the order given.
 *
 * Every import that lies on a cycle is broken, not just the one that happens to close it. Each package of the cycle
 * then reports it, and the result does not depend on which were asked for.
 */
export function inDependencyOrder(nodes: readonly PackageNode[]): PackageNode[] {
  return stronglyConnectedComponents(nodes).flatMap((component) => {
    const members = new Map(component.map((node) => [node.id, node]))
    const isInside = (edge: Import): boolean => edge.kind === 'source' && members.has(edge.id)
    return component.map((node) => {
      if (!node.imports.some(isInside)) return node
      const ways = waysTo(node, members)
      const imports = node.imports.map((edge): Import => {
        if (edge.kind !== 'source' || !isInside(edge)) return edge
        return { kind: 'broken', path: edge.path, reason: describeCycle(node, edge.id, ways, members) }
      })
      return { ...node, imports }
    })
  })
}

export function importedIds(node: PackageNode): string[] {
  return node.imports.flatMap((edge) => (edge.kind === 'source' ? edge.id : []))
}

interface Visit {
  readonly node: PackageNode
  readonly index: number
  /** The lowest index that it reaches among the visits that are in no component yet. */
  lowest: number
  open: boolean
  nextImport: number
}

/** Tarjan's algorithm, with a stack of its own since chains of imports have no bound. Dependencies come out first. */
function stronglyConnectedComponents(nodes: readonly PackageNode[]): PackageNode[][] {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const visits = new Map<string, Visit>()
  const components: PackageNode[][] = []
  const open: Visit[] = []
  const path: Visit[] = []

  function enter(node: PackageNode): void {
    const visit = { node, index: visits.size, lowest: visits.size, open: true, nextImport: 0 }
    visits.set(node.id, visit)
    open.push(visit)
    path.push(visit)
  }

  function leave(visit: Visit): void {
    path.pop()
    const caller = path.at(-1)
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest)
    if (visit.lowest < visit.index) return
    const component = open.splice(open.lastIndexOf(visit))
    for (const member of component) member.open = false
    components.push(component.map((member) => member.node))
  }

  for (const start of nodes) {
    if (!visits.has(start.id)) enter(start)
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const edge = visit.node.imports.at(visit.nextImport++)
      if (edge === undefined) leave(visit)
      const target = edge?.kind === 'source' ? byId.get(edge.id) : undefined
      if (target === undefined) continue
      const earlier = visits.get(target.id)
      if (earlier === undefined) enter(target)
      else if (earlier.open) visit.lowest = Math.min(visit.lowest, earlier.index)
    }
  }
  return components
}

/** For each member, the next step on a shortest chain of imports to `goal`. */
function waysTo(goal: PackageNode, members: ReadonlyMap<string, PackageNode>): Map<string, string> {
  const importers = new Map<string, string[]>([...members.keys()].map((id) => [id, []]))
  for (const member of members.values()) for (const id of importedIds(member)) importers.get(id)?.push(member.id)
  const ways = new Map([[goal.id, goal.id]])
  for (const id of ways.keys()) {
    for (const importer of importers.get(id) ?? []) if (!ways.has(importer)) ways.set(importer, id)
  }
  return ways
}

function describeCycle(
  node: PackageNode,
  first: string,
  ways: ReadonlyMap<string, string>,
  members: ReadonlyMap<string, PackageNode>,
): string {
  const chain = [node.path]
  for (let id = first; id !== node.id; id = ways.get(id) ?? node.id) chain.push(members.get(id)?.path ?? id)
  return `import cycle not allowed${node.forTest ? ' in test' : ''}: ${[...chain, node.path].join(' imports ')}`
}
