import type { Draft } from '@gotc/project'
import type { GoObject } from '@gotc/types'
import type { Completion, CompletionKind } from './completion'

/** Beyond this many, the user types another letter sooner than scroll. */
const MAX_ITEMS = 250

/** A candidate with its points. Only the best are worded. */
export interface Offer {
  readonly label: string
  readonly points: number
  /** What it names, and where that was seen. */
  readonly subject?: { readonly object: GoObject; readonly draft: Draft }
  describe(): Completion
}

export function plainOffer(label: string, kind: CompletionKind, points: number): Offer {
  return { label, points, describe: () => ({ label, kind, detail: '' }) }
}

export function bestOf(offers: readonly Offer[], count = MAX_ITEMS): Offer[] {
  const byLabel = (a: Offer, b: Offer): number => (a.label < b.label ? -1 : a.label > b.label ? 1 : 0)
  return offers.toSorted((a, b) => b.points - a.points || byLabel(a, b)).slice(0, count)
}
