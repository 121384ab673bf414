/**
 * The spec's order of initialisation: again and again, the earliest variable that depends on no uninitialised one.
 * A value depends on the values that it mentions, and on those that the functions it mentions do, however indirectly.
 */

import { report } from '../../diagnostics/report'
import type { Checker } from '../../state/checker'
import type { Declaration } from '../../state/declaration'
import { forEachCyclicComponent, PriorityQueue, pathBackTo } from './graphs'

function isValue({ object }: Declaration): boolean {
  return object.kind === 'Const' || object.kind === 'Var'
}

/** Reports initialisation cycles, and records the order if facts are wanted. */
export function orderInitialization(checker: Checker): void {
  const values = [...checker.declarations.values()].filter(isValue)
  shareDependencies(checker, values)
  const cycles: (readonly Declaration[])[] = []
  forEachCyclicComponent(
    values,
    (node) => node.dependencies,
    (members) => cycles.push(members),
  )
  const hasCycle = cycles.some((members) => members.some(isValue))
  if (checker.info === null && !hasCycle) return

  // Which cycle is reported depends on how many values each one needs, and that takes a search from every value.
  const needs = hasCycle ? new Map(values.map((value) => [value, valuesNeededBy(value)])) : directNeeds(values, cycles)
  const dependents = new Map([...needs.keys()].map((node): [Declaration, Declaration[]] => [node, []]))
  const waitingFor = new Map<Declaration, number>()
  for (const [node, needed] of needs) {
    waitingFor.set(node, needed.length)
    for (const dependency of needed) dependents.get(dependency)?.push(node)
  }

  // Constants, and functions that are ready, go before all variables, so as to hold none back. A changed count is queued anew.
  const queue = new PriorityQueue<Declaration>()
  const enqueue = (node: Declaration, count: number): void => {
    if (count === 0 || isValue(node)) queue.push(node, [node.object.kind === 'Var' ? 1 : 0, count, node.order])
  }
  for (const [value, count] of waitingFor) enqueue(value, count)
  const emitted = new Set<unknown>()
  for (let value = queue.pop(); value !== undefined; value = queue.pop()) {
    const count = waitingFor.get(value)
    if (count === undefined) continue
    waitingFor.delete(value)
    if (count > 0 && hasCycle) reportCycleThrough(checker, value)
    for (const dependent of dependents.get(value) ?? []) {
      const remaining = waitingFor.get(dependent)
      if (remaining === undefined) continue
      waitingFor.set(dependent, remaining - 1)
      enqueue(dependent, remaining - 1)
    }
    const { object, syntax } = value
    if (object.kind !== 'Var' || syntax.kind !== 'variable' || syntax.value === null || emitted.has(syntax)) continue
    emitted.add(syntax)
    checker.info?.initOrder.push({ lhs: syntax.group ?? [object], rhs: syntax.value })
  }
}

/** In `var a, b = f()` the value is checked for one of the variables, but each depends on what it mentions. */
function shareDependencies(checker: Checker, values: readonly Declaration[]): void {
  for (const { object, syntax } of values) {
    if (syntax.kind !== 'variable' || syntax.group?.[0] !== object) continue
    const members = syntax.group.flatMap((member) => checker.declarations.get(member) ?? [])
    const dependencies = members.flatMap((member) => member.dependencies)
    for (const member of members) member.dependencies = dependencies
  }
}

/** What the values and the functions that they reach mention. One of a group of recursive functions stands for all. */
function directNeeds(
  values: readonly Declaration[],
  recursiveGroups: readonly (readonly Declaration[])[],
): Map<Declaration, Declaration[]> {
  const groups = new Map(recursiveGroups.flatMap((group) => group.map((member) => [member, group] as const)))
  const needs = new Map<Declaration, Declaration[]>()
  const reached = new Set(values)
  for (const node of reached) {
    const mentioned = groups.get(node)?.flatMap((member) => member.dependencies) ?? node.dependencies
    const needed = mentioned.map((other) => groups.get(other)?.[0] ?? other).filter((other) => other !== node)
    needs.set(node, needed)
    for (const other of needed) reached.add(other)
  }
  return needs
}

function valuesNeededBy(value: Declaration): Declaration[] {
  const reached = new Set(value.dependencies)
  for (const declaration of reached) {
    if (!isValue(declaration)) for (const dependency of declaration.dependencies) reached.add(dependency)
  }
  return [...reached].filter(isValue)
}

function reportCycleThrough(checker: Checker, value: Declaration): void {
  const cycle = pathBackTo(value, (node) => node.dependencies.toSorted((a, b) => a.order - b.order))?.map(
    ({ object }) => object,
  )
  // It may only depend on a cycle, which is reported at one of its own members.
  if (cycle === undefined) return
  const [first] = cycle
  if (cycle.length === 1) {
    report(checker, first, 'InvalidInitCycle', `initialization cycle: ${first.name} refers to itself`)
    return
  }
  const remarks = cycle.map((object, index) => ({
    where: object,
    text: `${object.name} refers to ${cycle[(index + 1) % cycle.length].name}`,
  }))
  report(checker, first, 'InvalidInitCycle', `initialization cycle for ${first.name}`, { remarks })
}
