import type { TypeName } from '@gotc/types'
import { message } from '../../diagnostics/message'
import { report } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import type { Flow } from '../../state/instantiation-graph'
import { forEachCyclicComponent, pathBackTo } from './graphs'

/** The path to a vertex along which types grow most, as far as it is known. */
interface Path {
  readonly growth: number
  readonly length: number
  readonly last: Flow | null
}

const EMPTY_PATH: Path = { growth: 0, length: 0, last: null }

/** The search that finds the loop which Go reports takes quadratic time. In a larger graph, any loop will do. */
const MAX_FLOWS_SEARCHED = 1000

/** Reports generics that instantiate one another without end. */
export function reportInstantiationCycle(checker: Checker): void {
  const { flows } = checker.instantiations
  if (!flows.some(({ grows }) => grows)) return
  const loop = flows.length > MAX_FLOWS_SEARCHED ? anyGrowingLoop(flows) : steepestLoop(flows)
  if (loop === undefined) return
  const remarks = loop.map(({ to, argument, location }) => ({
    where: location ?? to,
    text:
      location === null
        ? message`${to.name} implicitly parameterized by ${argument}`
        : message`${to.name} instantiated as ${argument}`,
  }))
  report(checker, loop[0].to, 'InvalidInstanceCycle', 'instantiation cycle:', { remarks })
}

/** Like `steepestLoop`, it lists the flows against their direction. */
function anyGrowingLoop(flows: readonly Flow[]): Flow[] | undefined {
  const arriving = new Map(flows.map(({ to }): [TypeName, Flow[]] => [to, []]))
  for (const flow of flows) arriving.get(flow.to)?.push(flow)
  const before = (node: Flow | TypeName): (Flow | TypeName)[] =>
    isFlow(node) ? [node.from] : (arriving.get(node) ?? [])
  let growing: Flow | undefined
  forEachCyclicComponent(flows, before, (members) => {
    growing ??= members.filter(isFlow).find(({ grows }) => grows)
  })
  return growing && pathBackTo(growing, before)?.filter(isFlow)
}

function isFlow(node: Flow | TypeName): node is Flow {
  return 'grows' in node
}

/** The Bellman-Ford search for a cycle of positive weight. */
function steepestLoop(flows: readonly Flow[]): Flow[] | undefined {
  const vertexCount = new Set(flows.flatMap(({ from, to }) => [from, to])).size
  const paths = new Map<TypeName, Path>()
  for (let improved = true; improved; ) {
    improved = false
    for (const flow of flows) {
      const start = paths.get(flow.from) ?? EMPTY_PATH
      const growth = start.growth + (flow.grows ? 1 : 0)
      if (growth <= (paths.get(flow.to) ?? EMPTY_PATH).growth) continue
      paths.set(flow.to, { growth, length: start.length + 1, last: flow })
      improved = true
      // A path with as many edges as there are vertices has gone round.
      if (start.length + 1 >= vertexCount) return loopBehind(flow, paths)
    }
  }
  return undefined
}

function loopBehind(last: Flow, paths: ReadonlyMap<TypeName, Path>): Flow[] {
  const walked = new Set<Flow>()
  let flow = last
  for (; !walked.has(flow); flow = paths.get(flow.from)?.last ?? flow) walked.add(flow)
  return [...walked].slice([...walked].indexOf(flow))
}
