/** The output of many units, without what an earlier variant of the same package has given already. */
export class Gathered<Item> {
  readonly items: Item[] = []
  private readonly earlier = new Set<string>()

  /** @param identityOf Plain data that is equal for items that say the same. */
  constructor(private readonly identityOf: (item: Item) => unknown) {}

  /** What one unit says twice is kept twice. */
  add(packagePath: string, items: readonly Item[]): void {
    const keys = items.map((item) => JSON.stringify([packagePath, this.identityOf(item)]))
    for (const [index, key] of keys.entries()) if (!this.earlier.has(key)) this.items.push(items[index])
    for (const key of keys) this.earlier.add(key)
  }
}
