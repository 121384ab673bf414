import { unquote } from '@gotc/constant'

/** The `key:"value"` pairs of a struct tag, as far as reflect can read them, and the first thing wrong with it. */
export interface Tag {
  readonly values: ReadonlyMap<string, string>
  readonly problem: string | undefined
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a key ends at any control character
const KEY = /^[^\x00- :"\x7f]*/
const QUOTED = /^"(?:[^"\\]|\\.)*"/s

export function parseTag(text: string): Tag {
  const values = new Map<string, string>()
  let problem: string | undefined
  const stop = (reason: string): Tag => ({ values, problem: problem ?? reason })
  for (let rest = text; ; ) {
    if (rest !== text && /^[^ ]/.test(rest)) problem ??= 'key:"value" pairs not separated by spaces'
    rest = rest.replace(/^ +/, '')
    if (rest === '') return { values, problem }

    const key = KEY.exec(rest)?.[0] ?? ''
    if (key === '') return stop('bad syntax for struct tag key')
    if (rest[key.length] !== ':' || rest.length === key.length + 1) return stop('bad syntax for struct tag pair')
    const quoted = QUOTED.exec(rest.slice(key.length + 1))?.[0]
    if (quoted === undefined) return stop('bad syntax for struct tag value')
    rest = rest.slice(key.length + 1 + quoted.length)

    const value = unquote(quoted)
    if (value === null) problem ??= 'bad syntax for struct tag value'
    else if (hasSuspiciousSpace(key, value)) problem ??= 'suspicious space in struct tag value'
    if (!values.has(key)) values.set(key, value ?? '')
  }
}

/** Options never have spaces. A JSON name may, and an XML name has one after its namespace. */
function hasSuspiciousSpace(key: string, value: string): boolean {
  switch (key) {
    case 'json':
      return /,.* /s.test(value)
    case 'xml':
      return /^ | $| .* |,.* | ,/s.test(value)
    case 'asn1':
      return value.includes(' ')
    default:
      return false
  }
}
