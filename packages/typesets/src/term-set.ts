/** The terms of a type, for tools. The checker tolerates invalid types and oversized unions; a tool is told of them. */
import {
  BasicKind,
  type Func,
  Interface,
  isBasicKind,
  isTypeParam,
  isValid,
  Term,
  type Type,
  unalias,
} from '@gotc/types'
import { componentTypes, partsOf } from '@gotc/types/internal'
import { mismatchOf } from './relations/missing-method'
import { identical } from './sets/identical'
import { MAX_UNION_TERMS, termsOfUnion, typeSetOf } from './sets/type-set'

/** Why {@link termSet} has no answer. */
export class TermSetError extends Error {
  /** The name of the class. */
  override readonly name = 'TermSetError'

  /** @param type The type that was asked about. */
  constructor(
    /** Whether the type is invalid, or past {@link MAX_UNION_TERMS}. */
    readonly code: 'invalid' | 'tooComplex',
    readonly type: Type,
  ) {
    super(
      code === 'invalid'
        ? `${type} has no term set: it is invalid, or has an invalid element`
        : `${type} has no term set: a union in it has more than ${MAX_UNION_TERMS} terms`,
    )
  }
}

/**
 * The fewest terms that cover the type set of `type`, in the order in which they are first written.
 *
 * - An empty type set has no terms.
 * - An ordinary type, and an interface without type terms, is one term for itself, without a tilde.
 * - A union counts as `interface{ union }`, `interface{ int }` as `int`, and a type parameter as its constraint.
 * - A term is left out if none of its types can have the methods of the interface, or be `comparable` as it demands.
 *
 * @throws {TermSetError} `invalid` if the type or one of its elements is invalid; `tooComplex` if a union in it,
 * with the interfaces that it names expanded, reaches more than {@link MAX_UNION_TERMS} disjoint terms.
 */
export function termSet(type: Type): readonly Term[] {
  const actual = unalias(type)
  const written = actual.kind === 'TypeParam' || actual.kind === 'Derived' ? actual.constraint : type
  const subject = written.kind === 'Union' ? new Interface([], [written]) : written
  const problem = findProblem(subject)
  if (problem !== undefined) throw new TermSetError(problem, type)

  const { underlying } = subject
  if (underlying.kind !== 'Interface') return [new Term(false, subject)]
  const { terms, methods } = typeSetOf(underlying)
  return terms.isAll ? [new Term(false, subject)] : terms.terms.filter((term) => canHaveMethods(term, methods))
}

/** Visits each element once, on a stack of its own: interfaces share their elements, and chains of them can be long. */
function findProblem(root: Type): TermSetError['code'] | undefined {
  const open = new Set<Type>()
  const done = new Set<Type>()
  const stack = [{ type: root, entered: false }]
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    const { underlying } = top.type
    if (top.entered) {
      if (underlying.kind === 'Union' && termsOfUnion(underlying) === null) return 'tooComplex'
      done.add(underlying)
    } else if (isTypeParam(top.type) || !isValid(underlying)) return 'invalid'
    else if ((underlying.kind === 'Interface' || underlying.kind === 'Union') && !done.has(underlying)) {
      if (open.has(underlying)) return 'invalid'
      open.add(underlying)
      stack.push({ type: underlying, entered: true })
      const elements = underlying.kind === 'Union' ? componentTypes(underlying) : underlying.embeddeds
      for (const element of elements) stack.push({ type: element, entered: false })
    }
  }
  return undefined
}

function canHaveMethods({ tilde, type }: Term, methods: readonly Func[]): boolean {
  const { underlying } = type
  // Someone can declare a type for `~T` with any methods, unless T is a pointer or has a field of such a name.
  if (tilde && underlying.kind !== 'Pointer' && !isBasicKind(type, BasicKind.UnsafePointer))
    return (
      underlying.kind !== 'Struct' || methods.every(({ name, package: pkg }) => underlying.fieldIndex(name, pkg) < 0)
    )
  // What mentions a type parameter is only settled by instantiation, as in `interface{ *T; Set(string) }`.
  if (underlying.kind === 'Pointer' && isTypeParam(underlying.element)) return true
  return methods.every((method) => mismatchOf(type, method, mayBecomeIdentical) === undefined)
}

function mayBecomeIdentical(x: Type, y: Type): boolean {
  return identical(x, y) || [...partsOf(x), ...partsOf(y)].some((part) => part.kind === 'TypeParam')
}
