import type { GoObject, Qualifier } from '@gotc/types'
import { qualifierIn } from '../focus/draft'
import { completionOf } from './describe'
import { fitOf } from './fit'
import { matchOf } from './match'
import { type Offer, plainOffer } from './offer'
import type { Site } from './site'
import type { Wish } from './wish'

/** Gives points to the candidates at one site: for the letters, the type, the file's habits and the scope. */
export class Ranker {
  private readonly used: ReadonlySet<GoObject>
  private readonly qualifier: Qualifier

  constructor(
    private readonly site: Site,
    private readonly wish: Wish,
    private readonly typed: string,
    private readonly habits: (name: string) => number,
  ) {
    const { pos } = site.name.node
    this.used = new Set(Array.from(site.info.uses).flatMap(([name, object]) => (name.pos < pos ? object : [])))
    this.qualifier = qualifierIn(site)
  }

  readonly matches = (name: string): boolean => name !== '_' && matchOf(name, this.typed) !== undefined

  offer(object: GoObject, bonus = 0): Offer {
    const points = this.wordPoints(object.name) + fitOf(object, this.wish, this.site) + this.scopePoints(object) + bonus
    const subject = { object, draft: this.site }
    return { label: object.name, points, subject, describe: () => completionOf(object, this.qualifier) }
  }

  /** The key of a struct literal. No type is asked of it. */
  key(field: GoObject, bonus: number): Offer {
    return { ...this.offer(field), points: this.wordPoints(field.name) + bonus }
  }

  keyword(word: string): Offer {
    return plainOffer(word, 'keyword', this.wordPoints(word) - (this.wish.role === 'statement' ? 1 : 3))
  }

  private wordPoints(word: string): number {
    return (matchOf(word, this.typed) ?? 0) + this.habits(word)
  }

  /** What a function declares it soon uses. */
  private scopePoints(object: GoObject): number {
    const kind = this.site.operand ? undefined : object.parent?.kind
    if (kind !== 'block' && kind !== 'function') return 0
    return this.used.has(object) ? 2 : 4
  }
}
