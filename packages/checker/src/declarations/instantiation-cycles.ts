import type { TypeName } from '@gotc/types'
import type { Checker } from '../checker'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import type { Flow } from './instantiation-graph'

/** The path to a vertex along which types grow most, as far as it is known. */
interface Path {
  readonly growth: number
  readonly length: number
  readonly last: Flow | null
}

const EMPTY_PATH: Path = { growth: 0, length: 0, last: null }

/** Reports generics that instantiate one another without end. It is the Bellman-Ford search for a cycle of positive weight. */
export function reportInstantiationCycle(checker: Checker): void {
  const { flows } = checker.instantiations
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
      if (start.length + 1 >= vertexCount) {
        reportLoop(checker, flow, paths)
        return
      }
    }
  }
}

function reportLoop(checker: Checker, last: Flow, paths: ReadonlyMap<TypeName, Path>): void {
  const walked = new Set<Flow>()
  let flow = last
  for (; !walked.has(flow); flow = paths.get(flow.from)?.last ?? flow) walked.add(flow)
  const loop = [...walked].slice([...walked].indexOf(flow))
  const remarks = loop.map(({ to, argument, location }) => ({
    where: location ?? to,
    text:
      location === null
        ? message`${to.name} implicitly parameterized by ${argument}`
        : message`${to.name} instantiated as ${argument}`,
  }))
  report(checker, flow.to, 'InvalidInstanceCycle', 'instantiation cycle:', { remarks })
}
