/** The `tildenamed` experiment: `~T`, for a defined type `T`, means `~U` where `U` is its underlying type. */
import { type Named, Term, type Type, unalias } from '@gotc/types'

export function tildeTerm(type: Type): Term {
  const actual = unalias(type)
  if (actual.kind !== 'Named') return new Term(true, type)
  if (!actual.isComplete) return new PendingTildeTerm(actual)
  // An interface keeps its name for the error that follows.
  return new Term(true, actual.underlying.kind === 'Interface' ? type : actual.underlying)
}

/** The term of a type that is still being declared, as in `type T[P ~T[P]] []P`. */
class PendingTildeTerm implements Term {
  readonly tilde = true

  constructor(private readonly named: Named) {}

  get type(): Type {
    return this.named.underlying
  }

  toString(): string {
    return `~${this.type}`
  }
}
