import { type GoObject, Scope } from '@gotc/types'

/** Shorter chains of `else if` are quicker to search link by link. */
export const MAX_SEARCHED_LINKS = 100

/**
 * Each link of an `else if` chain has a scope within that of the one before, so a name would be sought in them all.
 * While a long chain is being checked, this one table stands in for the links that lie behind.
 */
export class ElseIfScope extends Scope {
  private readonly declared = new Map<string, GoObject>()
  private readonly links: Scope[] = []

  override lookup(name: string): GoObject | undefined {
    return this.declared.get(name)
  }

  /** Makes lookups go from `link`, which has just been opened, straight to this table. */
  append(link: Scope): void {
    const previous = this.links.at(-1)
    if (link === previous || link === this.parent) return
    for (const object of previous ?? []) this.declared.set(object.name, object)
    link.searchedNext = this
    this.links.push(link)
  }

  /** The table is right only for the last link, so all go back to their parents. */
  dissolve(): void {
    for (const link of this.links) link.searchedNext = link.parent
  }
}
