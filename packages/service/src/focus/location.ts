import type { File, Span } from '@gotc/syntax'
import type { Location } from '../places'

export function locationIn({ fileName }: File, { pos, end }: Span): Location {
  return { file: fileName, pos, end }
}

/** Sorted by file and offset, each once. */
export function sortedLocations<Place extends Location>(locations: readonly (Place | undefined)[]): Place[] {
  const sorted = locations
    .filter((location) => location !== undefined)
    .sort((a, b) => (a.file === b.file ? a.pos - b.pos : a.file < b.file ? -1 : 1))
  return sorted.filter(({ file, pos }, index) => sorted[index - 1]?.pos !== pos || sorted[index - 1].file !== file)
}

/** Those of `locations` where none of the others starts. */
export function without(locations: readonly Location[], others: readonly Location[]): Location[] {
  const keyOf = ({ file, pos }: Location): string => `${pos} ${file}`
  const keys = new Set(others.map(keyOf))
  return locations.filter((location) => !keys.has(keyOf(location)))
}
