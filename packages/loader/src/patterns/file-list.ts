import type { Catalog } from '../catalog/catalog'
import { fail } from './refusal'

/** The name of the file that the pattern `-` stands for. */
export const STDIN_NAME = '<stdin>'

/** The files that the patterns name, in order, or `undefined` if they name packages. A module path may end in `.go`. */
export function matchFiles(catalog: Catalog, patterns: readonly string[]): string[] | undefined {
  const { reader, settings } = catalog
  const { paths } = reader
  const pathOf = (pattern: string): string => paths.resolve(settings.dir, pattern === '-' ? STDIN_NAME : pattern)

  function namesFile(pattern: string): boolean {
    if (!pattern.endsWith('.go')) return pattern === '-'
    const kind = reader.kindOf(pathOf(pattern))
    if (kind !== undefined) return kind === 'file'
    const found = pattern.includes('...') ? undefined : catalog.find(pattern)
    return found !== undefined && 'reason' in found && !found.missing?.length
  }

  if (!patterns.some(namesFile)) return undefined
  const files = new Set<string>()
  for (const pattern of patterns) {
    if (!namesFile(pattern)) fail(`cannot mix .go files with the package pattern ${pattern}`)
    const file = pathOf(pattern)
    if (reader.kindOf(file) !== 'file')
      fail(pattern === '-' ? 'pattern - needs standard input' : `${file} does not exist`)
    files.add(file)
  }
  const dirs = [...new Set([...files].map((file) => paths.key(paths.parent(file))))]
  if (dirs.length > 1) fail(`named files must all be in one directory; have ${dirs[0]} and ${dirs[1]}`)
  return [...files]
}
