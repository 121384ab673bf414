/** Finds the name that a misspelled one probably meant. */
import type { Scope, Type } from '@gotc/types'
import { declaredMembers } from '@gotc/typesets'
import type { Checker } from '../state/checker'

/** Each suggestion reads every candidate, so code with thousands of errors gets them for the first ones only. */
export const MAX_SUGGESTED_DIAGNOSTICS = 100

/** A name that is visible from `scope`. */
export function suggestInScope(checker: Checker, name: string, scope: Scope): string | undefined {
  return nearest(checker, name, function* () {
    for (let visible: Scope | null = scope; visible !== null; visible = visible.parent) yield* visible.names
  })
}

/** A name that an imported package exports. */
export function suggestExported(checker: Checker, name: string, scope: Scope): string | undefined {
  return nearest(checker, name, () => scope.names.filter((candidate) => /^\p{Lu}/u.test(candidate)))
}

/** A field or method of `type`, promoted or not, that the package can select. */
export function suggestMember(checker: Checker, name: string, type: Type): string | undefined {
  return nearest(checker, name, function* () {
    for (const member of declaredMembers(type)) if (member.exported || member.package === checker.pkg) yield member.name
  })
}

function nearest(checker: Checker, name: string, candidates: () => Iterable<string>): string | undefined {
  return checker.diagnosticCount < MAX_SUGGESTED_DIAGNOSTICS ? nearestName(name, candidates()) : undefined
}

/** The candidate that is spelled most like `name`, if one is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > 100) return undefined
  let best: string | undefined
  let bestDistance = Math.min(Math.floor(name.length / 3), 2) + 1
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase())
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance]
  }
  return best
}

/** The number of insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, column) => column)
  for (let row = 1; row <= a.length; row++) {
    const current = [row]
    for (let column = 1; column <= b.length; column++) {
      let cost = Math.min(
        last[column] + 1,
        current[column - 1] + 1,
        last[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1),
      )
      if (row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1])
        cost = Math.min(cost, beforeLast[column - 2] + 1)
      current.push(cost)
    }
    beforeLast = last
    last = current
  }
  return last[b.length]
}
