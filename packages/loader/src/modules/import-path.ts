/** No system has file paths longer than this. */
const MAX_PATH_LENGTH = 4096

const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com[1-9]|lpt[1-9])$/i

/**
 * What keeps `path` from being an import path or a module path, if anything. Only paths that pass are ever joined to a
 * directory, and they cannot lead out of it on any system.
 */
export function pathDefect(path: string): string | undefined {
  if (path === '') return 'empty string'
  if (path.length > MAX_PATH_LENGTH) return `longer than ${MAX_PATH_LENGTH} characters`
  if (path.startsWith('-')) return 'leading dash'
  const character = /[^\w.~+/-]/u.exec(path)
  if (character) return `invalid char ${JSON.stringify(character[0])}`
  for (const element of path.split('/')) {
    if (element === '') return 'empty path element'
    if (element.endsWith('.')) return `invalid path element "${element}"`
    const [stem] = element.split('.', 1)
    if (isReservedOnWindows(stem)) return `"${stem}" disallowed as path element component on Windows`
    if (/~\d+$/.test(stem)) return 'trailing tilde and digits in path element'
  }
  return undefined
}

/** Whether a name stands for a device there, with any extension. */
export function isReservedOnWindows(name: string): boolean {
  return RESERVED_ON_WINDOWS.test(name.split('.', 1)[0])
}

/** Whether a path is of the kind kept for the standard library: its first element has no dot. */
export function looksStandard(path: string): boolean {
  return !path.split('/', 1)[0].includes('.')
}

/** Whether a path starts with `.` or `..` as an element. */
export function isRelative(path: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(path)
}

/** What follows `prefix` in `path`, by whole elements: `''` if they are equal, `undefined` if it is no prefix. */
export function pathBelow(prefix: string, path: string): string | undefined {
  if (prefix === '') return path
  if (path === prefix) return ''
  return path.startsWith(prefix) && path[prefix.length] === '/' ? path.slice(prefix.length + 1) : undefined
}

export function joinPath(prefix: string, rest: string): string {
  return prefix === '' || rest === '' ? prefix + rest : `${prefix}/${rest}`
}

/** `a/b/c`, `a/b`, `a`. */
export function prefixesOf(path: string): string[] {
  const prefixes: string[] = []
  for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) prefixes.push(path.slice(0, end))
  return prefixes
}
