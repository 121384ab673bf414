import type { Import, PackageNode } from './package-graph'

/**
 * The packages with each after those it imports, and otherwise in the order given.
 *
 * Every import that lies on a cycle is broken, not just the one that happens to close it. Each package of the cycle
 * then reports it, and the result does not depend on which were asked for.
 */
export function inDependencyOrder(nodes: readonly PackageNode[]): PackageNode[] {
  return stronglyConnectedComponents(nodes).flatMap((component) => {
    const [{ id, imports }] = component
    const isCyclic = component.length > 1 || imports.some((edge) => edge.kind === 'source' && edge.id === id)
    return isCyclic ? breakCycles(component) : component
  })
}

export function importedIds(node: PackageNode): string[] {
  return node.imports.filter((edge) => edge.kind === 'source').map(({ id }) => id)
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

function breakCycles(component: readonly PackageNode[]): PackageNode[] {
  const members = new Map(component.map((node) => [node.id, node]))
  const importers = new Map<string, PackageNode[]>(component.map(({ id }) => [id, []]))
  for (const node of component) for (const id of importedIds(node)) importers.get(id)?.push(node)

  return component.map((node) => {
    // A search backwards finds, for each member, the next step on a shortest chain of imports to `node`.
    const nextSteps = new Map<PackageNode, PackageNode | undefined>([[node, undefined]])
    for (const reached of nextSteps.keys()) {
      for (const importer of importers.get(reached.id) ?? [])
        if (!nextSteps.has(importer)) nextSteps.set(importer, reached)
    }
    const imports = node.imports.map((edge): Import => {
      const first = edge.kind === 'source' ? members.get(edge.id) : undefined
      if (first === undefined) return edge
      const chain = [node.path]
      for (let step: PackageNode | undefined = first; step; step = nextSteps.get(step)) chain.push(step.path)
      const reason = `import cycle not allowed${node.forTest ? ' in test' : ''}: ${chain.join(' imports ')}`
      return { kind: 'broken', path: edge.path, reason }
    })
    return { ...node, imports }
  })
}
