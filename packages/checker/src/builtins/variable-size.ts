import { isTypeParam, type Named, type Type, unalias } from '@gotc/types'
import { linkToObject, linkToType, reportCycle } from '../declarations/cycles/cycles'
import type { Checker } from '../state/checker'

/** An invalid generic type can hold ever larger instances of itself. A valid one is not within itself this many times. */
const MAX_NESTED_INSTANCES = 1000

/**
 * Whether the size of a type depends on a type argument. This is asked before types are known to be finite, so it
 * reports a type that holds itself, or holds one whose declaration is under way, and takes that to have no fixed size.
 */
export function hasVariableSize(checker: Checker, root: Type): boolean {
  const { variableSizes, inProgress } = checker
  const open = new Set<Named>()
  const seen = new Set<Type>()
  const pending: (Type | { readonly closes: Named })[] = [root]
  const openByOrigin = new Map<Named, number>()
  const count = ({ origin }: Named, change: number): number => {
    const total = (openByOrigin.get(origin) ?? 0) + change
    openByOrigin.set(origin, total)
    return total
  }
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if ('closes' in next) {
      open.delete(next.closes)
      variableSizes.set(next.closes, false)
      count(next.closes, -1)
      continue
    }
    const type = unalias(next)
    if (type.kind === 'Array') pending.push(type.element)
    else if ('fields' in type && !seen.has(type)) {
      seen.add(type)
      for (const field of type.fields.toReversed()) pending.push(field.type)
    } else if (isTypeParam(type)) return giveUp(checker, open)
    else if (type.kind === 'Named' && variableSizes.get(type) !== false) {
      if (variableSizes.get(type) || count(type, 1) > MAX_NESTED_INSTANCES) return giveUp(checker, open)
      const index = inProgress.indexOf(type.object)
      if (index >= 0 || open.has(type)) {
        const declarations = index < 0 ? [] : inProgress.slice(index).map((object) => linkToObject(checker, object))
        const walked = [...open]
          .slice(index < 0 ? [...open].indexOf(type) : 0)
          .map((named) => linkToType(checker, named))
        reportCycle(checker, [...declarations, ...walked])
        return giveUp(checker, open)
      }
      open.add(type)
      pending.push({ closes: type })
      if (type.rhs !== null) pending.push(type.rhs)
    }
  }
  return false
}

/** Every type that is being walked holds the part that has no fixed size. */
function giveUp(checker: Checker, open: ReadonlySet<Named>): boolean {
  for (const type of open) checker.variableSizes.set(type, true)
  return true
}
