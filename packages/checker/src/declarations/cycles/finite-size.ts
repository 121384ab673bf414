/**
 * A type may not hold itself in place: in an array, a field or an embedded element, with no indirection between.
 *
 * Each declared type is walked once. For a generic type the walk also learns which of its type parameters it holds in
 * place, and an instance then holds just those of its arguments.
 */
import { basicTypes, type Named, type Type, unalias } from '@gotc/types'
import { identical } from '@gotc/typesets'
import type { Checker } from '../../state/checker'
import { linkToType, reportCycle } from './cycles'

/** The defined types passed through to reach a part, innermost first. */
interface Trail {
  readonly type: Named
  readonly outer: Trail | null
}

/** The walk through one declaration. */
interface Frame {
  readonly trail: Trail
  readonly pending: { readonly type: Type; readonly trail: Trail }[]
  /** Shared parts are visited once. */
  readonly seen: Set<Type>
  readonly holdsTypeParam: boolean[]
}

export function checkFiniteSize(checker: Checker, root: Named): void {
  const { finiteTypes } = checker
  if (finiteTypes.has(root)) return
  const open = new Map<Named, Frame>()
  const stack: Frame[] = []
  const enter = (type: Named, outer: Trail | null): void => {
    const trail = { type, outer }
    const frame = {
      trail,
      pending: [{ type: type.origin.rhs ?? basicTypes.invalid, trail }],
      seen: new Set<Type>(),
      holdsTypeParam: [],
    }
    open.set(type.origin, frame)
    stack.push(frame)
  }

  enter(root, null)
  for (let frame = stack.at(-1); frame !== undefined; frame = stack.at(-1)) {
    const { origin } = frame.trail.type
    const item = frame.pending.pop()
    if (item === undefined) {
      finiteTypes.set(origin, frame.holdsTypeParam)
      open.delete(origin)
      stack.pop()
      continue
    }
    const type = unalias(item.type)
    if (type.kind === 'TypeParam' && origin.typeParams.includes(type)) frame.holdsTypeParam[type.index] = true
    // A type from another package has been checked there, and can only bring this package's types back as arguments.
    if (type.kind === 'Named' && type.origin === type && type.object.package !== checker.pkg) continue

    if (type.kind === 'Named' && !finiteTypes.has(type.origin)) {
      const earlier = open.get(type.origin)
      if (earlier !== undefined) {
        reportContainment(checker, earlier.trail, { type, outer: item.trail })
        return
      }
      frame.pending.push(item)
      enter(type, item.trail)
      continue
    }
    const parts = partsHeldInPlace(checker, type)
    if (parts.length === 0 || frame.seen.has(type)) continue
    frame.seen.add(type)
    const trail = type.kind === 'Named' ? { type, outer: item.trail } : item.trail
    for (let index = parts.length - 1; index >= 0; index--) frame.pending.push({ type: parts[index], trail })
  }
}

function partsHeldInPlace(checker: Checker, type: Type): readonly Type[] {
  switch (type.kind) {
    case 'Array':
      return [type.element]
    case 'Struct':
    case 'TupleType':
      return type.fields.map((field) => field.type)
    case 'Interface':
      return type.embeddeds
    case 'Union':
      return type.terms.map((term) => term.type)
    case 'Named':
      return type.typeArguments.filter((_, index) => checker.finiteTypes.get(type.origin)?.[index])
    default:
      return []
  }
}

/** `first` and `again` have the same origin. A generic declaration is not itself on the cycle; its instance is. */
function reportContainment(checker: Checker, first: Trail, again: Trail): void {
  const cycle: Named[] = []
  for (let link: Trail | null = again; link !== null && link !== first; link = link.outer) cycle.push(link.type)
  if (identical(first.type, again.type)) cycle.push(...cycle.splice(0, 1))
  cycle.reverse()
  reportCycle(
    checker,
    cycle.map((type) => linkToType(checker, type)),
    0,
  )
  cycle[0].origin.rhs = basicTypes.invalid
}
