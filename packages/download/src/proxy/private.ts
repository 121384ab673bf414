import type { ProxySettings } from './settings'

/** The variable that keeps a module's path from the proxies, if one does. */
export function privacyOf(path: string, settings: ProxySettings): 'GONOPROXY' | 'GOPRIVATE' | undefined {
  if (settings.GONOPROXY === 'none') return undefined
  return (['GONOPROXY', 'GOPRIVATE'] as const).find((variable) => matchesPrefix(settings[variable] ?? '', path))
}

/** Whether one of a list of globs matches the first elements of `path`. */
function matchesPrefix(globs: string, path: string): boolean {
  const elements = path.split('/')
  return globs.split(',').some((written) => {
    const glob = written.trim().replace(/\/$/, '')
    return glob !== '' && expressionOf(glob)?.test(elements.slice(0, glob.split('/').length).join('/'))
  })
}

/** The syntax of Go's `path.Match`. A malformed glob matches nothing. */
function expressionOf(glob: string): RegExp | undefined {
  const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`
  const source = glob.replace(/\*+|\?|\[(\^?)((?:\\.|[^\\\]])+)\]|\\?(.)/gsu, (token, negation, members, character) => {
    if (character !== undefined) return literal(character)
    if (members === undefined) return token === '?' ? '[^/]' : '[^/]*'
    return `[${negation}${members.replace(/\\(.)|([^-])/gsu, (_: string, a?: string, b?: string) => literal(a ?? b ?? ''))}]`
  })
  try {
    return new RegExp(`^${source}$`, 'u')
  } catch {
    return undefined
  }
}
