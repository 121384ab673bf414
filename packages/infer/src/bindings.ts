import type { Type, TypeParam } from '@gotc/types'

/** What one or more type parameters stand for. Parameters that are known to be equal share a slot. */
interface Slot {
  type: Type | null
}

/** The type parameters being solved for, and what has been found for each so far. */
export class Bindings {
  private readonly slots: Slot[]

  constructor(
    readonly typeParams: readonly TypeParam[],
    known: readonly (Type | null)[],
  ) {
    this.slots = typeParams.map((_, index) => ({ type: index < known.length ? known[index] : null }))
  }

  /** The index of `type` among the parameters being solved for, or -1. */
  indexOf(type: Type): number {
    return type.kind === 'TypeParam' ? this.typeParams.indexOf(type) : -1
  }

  at(index: number): Type | null {
    return this.slots[index].type
  }

  set(index: number, type: Type): void {
    this.slots[index].type = type
  }

  /** Makes two parameters stand for one type from now on. It cannot if each already has a type of its own. */
  join(first: number, second: number): boolean {
    const [x, y] = [this.slots[first], this.slots[second]]
    if (x === y) return true
    if (x.type !== null && y.type !== null) return false
    const [kept, dropped] = x.type !== null ? [x, y] : [y, x]
    this.slots.forEach((slot, index) => {
      if (slot === dropped) this.slots[index] = kept
    })
    return true
  }

  /** The first of the parameters that are known to equal the one at `index`, which may be that one itself. */
  firstJoinedWith(index: number): number {
    return this.slots.indexOf(this.slots[index])
  }

  get unknownCount(): number {
    return this.slots.reduce((count, slot) => (slot.type === null ? count + 1 : count), 0)
  }

  snapshot(): (Type | null)[] {
    return this.slots.map((slot) => slot.type)
  }
}
