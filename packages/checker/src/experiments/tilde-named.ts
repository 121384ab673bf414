/** The `tildenamed` experiment: `~T`, for a defined type `T`, means `~U` where `U` is its underlying type. */
import { basicTypes, type Named, Term, type Type, unalias } from '@gotc/types'
import { partsOf } from '@gotc/types/internal'

export function tildeTerm(type: Type): Term {
  const actual = unalias(type)
  if (actual.kind !== 'Named') return new Term(true, type)
  if (!actual.isComplete) return new PendingTildeTerm(actual)
  // An interface keeps its name for the error that follows, and so does a type that holds the alias being declared.
  const { underlying } = actual
  const isRefused = underlying.kind === 'Interface' || partsOf(underlying).some(isBeingDeclared)
  return new Term(true, isRefused ? type : underlying)
}

function isBeingDeclared(type: Type): boolean {
  return type.kind === 'Alias' && !type.origin.isComplete
}

/** The term of a type that is still being declared, as in `type T[P ~T[P]] []P`. */
class PendingTildeTerm implements Term {
  readonly tilde = true
  private known: Type | null = null
  private isSearching = false

  constructor(private readonly named: Named) {}

  /** If the type would be a part of itself, as in `type T []interface{ ~T }`, it keeps its name for the error that follows. */
  get type(): Type {
    if (this.isSearching) this.known = this.named
    if (this.known !== null) return this.known
    this.isSearching = true
    // The search comes back to this getter if the term is among the parts.
    partsOf(this.named.underlying)
    this.isSearching = false
    if (this.named.isComplete) this.known ??= this.named.underlying
    return this.known ?? basicTypes.invalid
  }

  toString(): string {
    return `~${this.type}`
  }
}
