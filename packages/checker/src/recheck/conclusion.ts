/** The errors that only the whole package shows, found from summaries by the same rules as in a plain check. */
import type { GoObject } from '@gotc/types'
import { concludeCheck } from '../check'
import { withinLimits } from '../limits'
import { Declaration } from '../state/declaration'
import type { Groundwork } from './groundwork'
import { Summarizer, type Summary } from './summary'

/** Whether the conclusion may change when `next` replaces `old`, other than through the number of errors. */
export function bearsOnConclusion(old: Summary, next: Summary): boolean {
  const isSame = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
    a.length === b.length && a.every((item, index) => item === b[index])
  const hasFlows = old.flows.length + next.flows.length > 0
  return hasFlows || !isSame(old.dependencies, next.dependencies) || !isSame(old.usedImports, next.usedImports)
}

export function conclude(groundwork: Groundwork, summaries: readonly Summary[]): Summary {
  const count = summaries.reduce((sum, { findings }) => sum + findings.length, 0)
  const checker = groundwork.newChecker(initializationGraph(groundwork, summaries), count)
  for (const { usedImports, flows, reportedLength } of summaries) {
    checker.reportedLength += reportedLength
    for (const used of usedImports) checker.usedImports.add(used)
    for (const flow of flows) checker.instantiations.flows.push(flow)
  }
  const summarizer = new Summarizer(checker)
  withinLimits(checker, 0, () => concludeCheck(checker))
  return summarizer.cut()
}

/** Copies of the constants and variables, and of the functions that they reach, with what each mentions now. */
function initializationGraph({ declarations }: Groundwork, summaries: readonly Summary[]): Map<GoObject, Declaration> {
  const mentioned = new Array<Declaration[] | undefined>(declarations.size)
  for (const { body, dependencies } of summaries) if (body !== null) mentioned[body.declaration.order] = dependencies

  const copies = new Array<Declaration | undefined>(declarations.size)
  const graph = new Map<GoObject, Declaration>()
  const copyOf = ({ object, syntax, file, order, dependencies }: Declaration): Declaration => {
    let copy = copies[order]
    if (copy === undefined) {
      copy = new Declaration(object, syntax, file, order)
      copy.dependencies = mentioned[order] ?? dependencies
      copies[order] = copy
      graph.set(object, copy)
    }
    return copy
  }
  for (const declaration of declarations.values())
    if (declaration.syntax.kind === 'constant' || declaration.syntax.kind === 'variable') copyOf(declaration)
  // The loop also comes to the copies that it adds.
  for (const copy of graph.values()) copy.dependencies = copy.dependencies.map(copyOf)
  return graph
}
