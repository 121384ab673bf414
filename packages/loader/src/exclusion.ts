import type { Paths } from './files/paths'
import type { Exclusion } from './options'

/** The test of whether a file or folder is excluded, by itself or with a folder above it. */
export function excluder(exclusion: Exclusion | undefined, paths: Paths): (path: string) => boolean {
  if (!exclusion?.patterns.length) return () => false
  const patterns = exclusion.patterns.map((pattern) => elementsOf(paths.key(pattern)))
  return (path) => {
    const names = paths.within(exclusion.dir, path)
    return Boolean(names) && patterns.some((pattern) => covers(pattern, paths.key(names ?? '').split('/')))
  }
}

function elementsOf(pattern: string): string[] {
  const elements = pattern.split('/').filter((element) => element !== '' && element !== '.')
  return [...(/\/./.test(pattern) ? [] : ['**']), ...elements, '**']
}

function covers(pattern: readonly string[], names: readonly string[]): boolean {
  return fits(pattern, names, '**', (element, name) => fits(element, name, '*', (a, b) => a === '?' || a === b))
}

/** Only the latest `star` ever takes more, so no pattern is slow, as it could be as a regular expression. */
function fits(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  star: string,
  accepts: (part: string, item: string) => boolean,
): boolean {
  let retry: [part: number, item: number] | undefined
  for (let part = 0, item = 0; part < pattern.length || item < items.length; ) {
    if (pattern[part] === star) retry = [++part, item + 1]
    else if (part < pattern.length && item < items.length && accepts(pattern[part], items[item])) {
      part++
      item++
    } else if (retry && retry[1] <= items.length) [part, item] = [retry[0], retry[1]++]
    else return false
  }
  return true
}
