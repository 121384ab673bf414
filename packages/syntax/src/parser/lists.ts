/**
 * Adds an item to a list and returns the list to use from then on. Most lists in a tree are short, and `push` would
 * reserve room for seventeen items in each, so short ones are copied at their exact size.
 */
export function append<Item>(list: Item[], item: Item): Item[] {
  switch (list.length) {
    case 0:
      return [item]
    case 1:
      return [list[0], item]
    case 2:
      return [list[0], list[1], item]
    case 3:
      return [list[0], list[1], list[2], item]
    default:
      list.push(item)
      return list
  }
}

/** The last item of a list that is not empty. */
export function last<Item>(list: readonly Item[]): Item {
  return list[list.length - 1]
}
