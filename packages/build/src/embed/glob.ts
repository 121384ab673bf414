// Patterns as path.Match has them. They come from strangers, so no regular expression is made of one.

/** Matches one character. */
interface CharacterClass {
  readonly isNegated: boolean
  readonly ranges: readonly (readonly [low: number, high: number])[]
}

/** The pattern for one name. */
export type Glob = readonly (CharacterClass | '*')[]

const ANY: CharacterClass = { isNegated: true, ranges: [] }

/** Gives `undefined` for a malformed pattern. */
export function parseGlob(pattern: string): Glob | undefined {
  const rest = [...pattern].reverse()
  const glob: (CharacterClass | '*')[] = []
  while (rest.length > 0) {
    const part = parsePart(rest)
    if (part === undefined) return undefined
    if (part !== '*' || glob.at(-1) !== '*') glob.push(part)
  }
  return glob
}

/** `rest` has the next character last. */
function parsePart(rest: string[]): CharacterClass | '*' | undefined {
  if (take(rest, '*')) return '*'
  if (take(rest, '?')) return ANY
  if (take(rest, '[')) return parseClass(rest)
  const point = parseCharacter(rest)
  return point === undefined ? undefined : { isNegated: false, ranges: [[point, point]] }
}

function parseClass(rest: string[]): CharacterClass | undefined {
  const parseBound = (): number | undefined =>
    rest.at(-1) === '-' || rest.at(-1) === ']' ? undefined : parseCharacter(rest)
  const isNegated = take(rest, '^')
  const ranges: [number, number][] = []
  do {
    const low = parseBound()
    const high = take(rest, '-') ? parseBound() : low
    if (low === undefined || high === undefined) return undefined
    ranges.push([low, high])
  } while (!take(rest, ']'))
  return { isNegated, ranges }
}

function parseCharacter(rest: string[]): number | undefined {
  take(rest, '\\')
  return rest.pop()?.codePointAt(0)
}

function take(rest: string[], character: string): boolean {
  return rest.at(-1) === character && rest.pop() !== undefined
}

/** Only the latest star is ever tried again, so the time is at most the square of the name's length. */
export function matches(glob: Glob, name: string): boolean {
  const points = [...name].map((character) => character.codePointAt(0) ?? 0)
  let [part, at] = [0, 0]
  let retry: { part: number; at: number } | undefined
  while (at < points.length) {
    const next = glob.at(part)
    if (next === '*') retry = { part: ++part, at }
    else if (next && includes(next, points[at])) [part, at] = [part + 1, at + 1]
    else if (retry) [part, at] = [retry.part, ++retry.at]
    else return false
  }
  return part === glob.length || (part === glob.length - 1 && glob[part] === '*')
}

function includes({ isNegated, ranges }: CharacterClass, point: number): boolean {
  return ranges.some(([low, high]) => low <= point && point <= high) !== isNegated
}
