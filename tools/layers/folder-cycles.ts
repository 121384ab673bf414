/**
 * Finds folders that import one another in a circle. dependency-cruiser cannot: it misses the circles that enter a
 * folder through one subfolder and leave through another, and those between a folder and a file beside it.
 */

/** Both are paths of files, with `/` between their parts. */
export interface Import {
  readonly from: string
  readonly to: string
}

/** Which entries of a folder import which, each with one import that shows it. A subfolder's name ends in `/`. */
type Graph = Map<string, Map<string, Import>>

/**
 * The circles of siblings that pass through a folder, each as the imports that make it. A circle of files alone is
 * allowed, and so is one whose members all `mayRecurse`.
 */
export function folderCycles(imports: Iterable<Import>, mayRecurse: (entry: string) => boolean): Import[][] {
  const graph: Graph = new Map()
  for (const link of imports) {
    const [from, to] = siblingsOf(link)
    const targets = graph.get(from) ?? new Map<string, Import>()
    graph.set(from, targets)
    if (from !== to && !targets.has(to)) targets.set(to, link)
  }
  const cycles: Import[][] = []
  const reported = new Set<string>()
  const entries = [...graph.keys()]
  for (const entry of entries.filter((entry) => !mayRecurse(entry))) {
    for (const folder of entries.filter(isFolder)) {
      if (reported.has(entry)) break
      const there = entry === folder ? [] : shortestRoute(graph, entry, folder)
      const back = there && shortestRoute(graph, folder, entry)
      if (!there || !back) continue
      cycles.push([...there, ...back])
      for (const link of [...there, ...back]) reported.add(siblingsOf(link)[0])
    }
  }
  return cycles
}

function isFolder(entry: string): boolean {
  return entry.endsWith('/')
}

/** The entries that hold the two ends, in the innermost folder that holds both. */
function siblingsOf({ from, to }: Import): [from: string, to: string] {
  const [source, target] = [from, to].map((path) => path.split(/(?<=\/)/))
  const depth = source.findIndex((part, index) => part !== target[index]) + 1
  return [source.slice(0, depth).join(''), target.slice(0, depth).join('')]
}

/** It has at least one step, even if `start` is the `goal`. */
function shortestRoute(graph: Graph, start: string, goal: string): Import[] | undefined {
  const routes = new Map<string, Import[]>([[start, []]])
  for (const [entry, route] of routes) {
    for (const [next, link] of graph.get(entry) ?? []) {
      if (next === goal) return [...route, link]
      if (!routes.has(next)) routes.set(next, [...route, link])
    }
  }
  return undefined
}
