/**
 * The spec's order of initialisation: again and again, the earliest variable that depends on no uninitialised one.
 * A value depends on the values that it mentions, and on those that the functions it mentions do, however indirectly.
 */
import type { Checker } from '../checker'
import { report } from '../diagnostics/report'
import type { Declaration } from './declaration'
import { hasCycleThrough, PriorityQueue, pathBackTo } from './graphs'

function isValue({ object }: Declaration): boolean {
  return object.kind === 'Const' || object.kind === 'Var'
}

/** Reports initialisation cycles, and records the order if facts are wanted. */
export function orderInitialization(checker: Checker): void {
  const values = [...checker.declarations.values()].filter(isValue)
  shareDependencies(checker, values)
  const mayHaveCycle = hasCycleThrough(values, (node) => node.dependencies, isValue)
  if (checker.info === null && !mayHaveCycle) return

  const dependents = new Map(values.map((value): [Declaration, Declaration[]] => [value, []]))
  const waitingFor = new Map<Declaration, number>()
  for (const value of values) {
    const needed = valuesNeededBy(value)
    waitingFor.set(value, needed.length)
    for (const dependency of needed) dependents.get(dependency)?.push(value)
  }

  // Constants go before all variables, so that no variable is held back by one. A changed count is queued anew.
  const queue = new PriorityQueue<Declaration>()
  const enqueue = (value: Declaration, count: number): void =>
    queue.push(value, [value.object.kind === 'Const' ? 0 : 1, count, value.order])
  for (const [value, count] of waitingFor) enqueue(value, count)
  const emitted = new Set<unknown>()
  for (let value = queue.pop(); value !== undefined; value = queue.pop()) {
    const count = waitingFor.get(value)
    if (count === undefined) continue
    waitingFor.delete(value)
    if (count > 0 && mayHaveCycle) reportCycleThrough(checker, value)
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
