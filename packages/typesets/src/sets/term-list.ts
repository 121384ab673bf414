/**
 * The algebra of type terms. A term `T` is the set {T}; `~T` is the set of all types whose underlying type is T.
 * Two terms are therefore either disjoint, or one contains the other, and a union of terms has a normal form
 * in which no two terms overlap.
 */
import type { Term, Type } from '@gotc/types'
import { identical, mayBeIdentical } from './identical'

/** Whether `term` contains `type`. */
function termIncludes(term: Term, type: Type): boolean {
  return mayBeIdentical(term.type, term.tilde ? type.underlying : type)
}

type Identity = (x: Type, y: Type) => boolean

/** Whether the terms have a type in common. */
export function termsOverlap(x: Term, y: Term, same: Identity = identical): boolean {
  return same(y.tilde ? x.type.underlying : x.type, x.tilde ? y.type.underlying : y.type)
}

/** Of two overlapping terms, whether `x` ⊆ `y`. The only way out is `~T` ⊄ `T`. */
function isWithin(x: Term, y: Term): boolean {
  return y.tilde || !x.tilde
}

/** A set of types: all of them, or a union of disjoint terms, which may be empty. */
export class TermList {
  /** @internal */
  static readonly ALL = new TermList([], true)
  /** @internal */
  static readonly EMPTY = new TermList([], false)

  private constructor(
    /** Empty both for all types and for none. */
    readonly terms: readonly Term[],
    /** Whether every type is in it. */
    readonly isAll: boolean,
  ) {}

  /** @internal */
  static of(term: Term): TermList {
    return new TermList([term], false)
  }

  /** Whether no type is in it. */
  get isEmpty(): boolean {
    return !this.isAll && this.terms.length === 0
  }

  /** @internal */
  union(other: TermList): TermList {
    // 𝓤 ∪ x = 𝓤
    if (this.isAll || other.isAll) return TermList.ALL
    if (this.terms.length === 0) return other
    let terms = this.terms
    for (const term of other.terms) {
      const first = terms.findIndex((present) => termsOverlap(present, term))
      if (first < 0) terms = [...terms, term]
      // T ∪ ~T = ~T, which takes the place of the first term that it absorbs.
      else if (!isWithin(term, terms[first])) {
        terms = terms.with(first, term).filter((present, index) => index <= first || !termsOverlap(present, term))
      }
    }
    return new TermList(terms, false)
  }

  /** @internal */
  intersect(other: TermList): TermList {
    // 𝓤 ∩ x = x
    if (this.isAll) return other
    if (other.isAll) return this
    // ∩ distributes over ∪, and T ∩ ~T = T. Parts of disjoint terms are disjoint, so the result is in normal form.
    const terms = this.terms.flatMap((x) =>
      other.terms.filter((y) => termsOverlap(x, y, mayBeIdentical)).map((y) => (isWithin(x, y) ? x : y)),
    )
    return new TermList(terms, false)
  }

  /** @internal */
  filter(keep: (term: Term) => boolean): TermList {
    return this.isAll ? this : new TermList(this.terms.filter(keep), false)
  }

  /** Whether `type` is in it. */
  includes(type: Type): boolean {
    return this.isAll || this.terms.some((term) => termIncludes(term, type))
  }

  /** @internal */
  isSubsetOf(other: TermList, same: Identity = identical): boolean {
    if (other.isAll || this.isAll) return other.isAll
    return this.terms.every((x) => other.terms.some((y) => isWithin(x, y) && termsOverlap(x, y, same)))
  }

  /** @internal */
  equals(other: TermList, same: Identity = identical): boolean {
    return this === other || (this.isSubsetOf(other, same) && other.isSubsetOf(this, same))
  }

  /** The terms as a union, `𝓤` for all types or `∅` for none. */
  toString(): string {
    return this.isAll ? '𝓤' : this.terms.join(' | ') || '∅'
  }
}
