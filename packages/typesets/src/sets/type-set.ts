/** What an interface amounts to once its embedded elements are resolved. */
import {
  compareMembers,
  type Func,
  type Interface,
  isUnknown,
  isValid,
  type Package,
  Term,
  type Type,
  type Union,
  unalias,
} from '@gotc/types'
import { denotes } from '@gotc/types/internal'
import { isStrictlyComparable } from './comparable'
import { identical } from './identical'
import { TermList } from './term-list'

/** The most terms in a union, before and after normalisation. It is Go's limit, and keeps the quadratic algebra cheap. */
export const MAX_UNION_TERMS = 100

/** Up to this many methods, comparing names is quicker than a table. */
const SCAN_LIMIT = 12

/** The types that have all of `methods`, are in `terms`, and are strictly comparable if `requiresComparable`. */
export class TypeSet {
  private firstByName: Map<string, number> | null = null

  /** @internal `requiresComparable` is only set beside the set of all types: specific terms are filtered instead. */
  constructor(
    /** Embedded ones included, in the order of `compareMembers`. */
    readonly methods: readonly Func[],
    /** What the type terms admit, whatever the methods. */
    readonly terms: TermList,
    /** Whether it demands `comparable` beyond what its terms say. */
    readonly requiresComparable: boolean,
    /** Whether it has an element of unknown type, so that the real set may have more methods and fewer types. */
    readonly isPartial = false,
  ) {}

  /** Whether methods alone describe it, so that its interface can be the type of a value. */
  get isMethodSet(): boolean {
    return this.terms.isAll && !this.requiresComparable
  }

  /** Whether every type is in it. */
  get isAll(): boolean {
    return this.isMethodSet && this.methods.length === 0
  }

  /** @internal The index of the method that `name` denotes when written in package `from`, or -1. */
  methodIndexOf(name: string, from: Package | null): number {
    const { methods } = this
    let start = 0
    if (methods.length > SCAN_LIMIT) {
      this.firstByName ??= new Map(methods.map((method, index): [string, number] => [method.name, index]).reverse())
      start = this.firstByName.get(name) ?? methods.length
    }
    for (let index = start; index < methods.length; index++) if (denotes(name, from, methods[index])) return index
    return -1
  }
}

/** The type set of an interface. It is worked out once, as soon as all that the interface embeds is declared. */
export function typeSetOf(type: Interface): TypeSet {
  return (type.typeSetCache as TypeSet | null) ?? computeFlat(type) ?? computeWithEmbedded(type)
}

/** Most interfaces embed no other, and no type that might prove to be one. */
function computeFlat(type: Interface): TypeSet | undefined {
  if (type.isPredeclaredComparable || type.embeddeds.some(mayHoldInterface)) return undefined
  // A term such as `*T` may lead back to the interface.
  type.typeSetCache = new TypeSet([], TermList.ALL, false)
  const result = compute(type)
  type.typeSetCache = result
  return result
}

function mayHoldInterface(element: Type): boolean {
  if (element.kind === 'Union') return element.terms.some(({ type }) => mayHoldInterface(type))
  return element.kind === 'Named' || element.kind === 'Alias' || element.kind === 'Interface'
}

/** Embedded interfaces come first, on a stack of our own, since a chain of them may be as long as the program. */
function computeWithEmbedded(root: Interface): TypeSet {
  // Not constants of the module: it is in an import cycle with `TermList`, which may not be loaded yet.
  if (root.isPredeclaredComparable) {
    const comparable = new TypeSet([], TermList.ALL, true)
    root.typeSetCache = comparable
    return comparable
  }
  const everything = new TypeSet([], TermList.ALL, false)
  let result = everything
  let settled = true
  const computed: Interface[] = []
  const stack = [{ type: root, entered: false }]
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const { type } = top
    if (top.entered) {
      result = compute(type)
      type.typeSetCache = result
      stack.pop()
    } else if (type.typeSetCache !== null || type.isPredeclaredComparable) stack.pop()
    else {
      top.entered = true
      // An interface that embeds itself is an error reported elsewhere. Here it finds this entry and adds nothing.
      type.typeSetCache = everything
      computed.push(type)
      for (const element of elementsOf(type).reverse()) {
        const actual = unalias(element)
        if (actual.kind === 'Named' && !actual.isComplete) settled = false
        if (actual.kind !== 'TypeParam' && actual.underlying.kind === 'Interface')
          stack.push({ type: actual.underlying, entered: false })
      }
    }
  }
  if (!settled) for (const type of computed) type.typeSetCache = null
  return result
}

function elementsOf(type: Interface): Type[] {
  return type.embeddeds.flatMap((embedded) =>
    embedded.kind === 'Union' ? embedded.terms.map((term) => term.type) : embedded,
  )
}

function compute(type: Interface): TypeSet {
  const methods = new Map<string, Func>()
  const addMethods = (more: readonly Func[]): void => {
    for (const method of more) if (!methods.has(method.id)) methods.set(method.id, method)
  }
  addMethods(type.explicitMethods)
  let terms = TermList.ALL
  let comparable = false
  let isPartial = false
  for (const embedded of type.embeddeds) {
    const { underlying } = embedded
    if (isUnknownElement(embedded)) isPartial = true
    else if (underlying.kind === 'Interface') {
      const inner = typeSetOf(underlying)
      addMethods(inner.methods)
      comparable ||= inner.requiresComparable
      isPartial ||= inner.isPartial
      terms = terms.intersect(inner.terms)
    } else if (underlying.kind === 'Union') terms = terms.intersect(termsOfUnion(underlying) ?? TermList.ALL)
    else if (isValid(underlying)) terms = terms.intersect(TermList.of(new Term(false, embedded)))
  }
  if (comparable) terms = terms.filter((term) => isStrictlyComparable(term.type))
  return new TypeSet([...methods.values()].sort(compareMembers), terms, comparable && terms.isAll, isPartial)
}

/** One unknown term is enough for a union to admit any type. A pointer counts, since it may point to an array. */
function isUnknownElement({ underlying }: Type): boolean {
  if (underlying.kind === 'Pointer') return isUnknown(underlying.element)
  if (underlying.kind !== 'Union') return isUnknown(underlying)
  return underlying.terms.some(
    ({ type }) =>
      isUnknownElement(type) || (type.underlying.kind === 'Interface' && typeSetOf(type.underlying).isPartial),
  )
}

/** The normal form of a union, or `null` if that has more than {@link MAX_UNION_TERMS} terms. */
export function termsOfUnion(union: Union): TermList | null {
  let terms = TermList.EMPTY
  for (const term of union.terms) {
    const { underlying } = term.type
    if (underlying.kind === 'Interface') terms = terms.union(typeSetOf(underlying).terms)
    // No type has a defined type as its underlying type, so `~Defined` is empty.
    else if (isValid(underlying) && (!term.tilde || identical(term.type, underlying)))
      terms = terms.union(TermList.of(term))
    if (terms.terms.length > MAX_UNION_TERMS) return null
  }
  return terms
}
