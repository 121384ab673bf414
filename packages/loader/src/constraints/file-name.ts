import { KNOWN_ARCHITECTURES, KNOWN_SYSTEMS } from './platforms'

/** Whether a file's name lets it into a build: it is not hidden, and any `_GOOS`, `_GOARCH` or both at its end hold. */
export function nameMatches(name: string, tags: ReadonlySet<string>): boolean {
  if (isHidden(name)) return false
  // What precedes the first underscore is never a constraint: linux.go is for every system.
  const suffixes = name.slice(0, name.indexOf('.')).split('_').slice(1)
  if (suffixes.at(-1) === 'test') suffixes.pop()
  const last = suffixes.pop() ?? ''
  if (KNOWN_SYSTEMS.has(last)) return tags.has(last)
  if (!KNOWN_ARCHITECTURES.has(last)) return true
  const system = suffixes.pop() ?? ''
  return tags.has(last) && (!KNOWN_SYSTEMS.has(system) || tags.has(system))
}

export function isHidden(name: string): boolean {
  return name.startsWith('_') || name.startsWith('.')
}
