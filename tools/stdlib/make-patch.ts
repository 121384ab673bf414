import { PATCH_RADIX } from '../../packages/stdlib/src/patch'

/** A shorter copy costs more than the characters that it saves. */
const MIN_COPY = 16

/** What `applyPatch` needs to turn `base` into `target`, which has no spaces. It copies greedily. */
export function makePatch(base: string, target: string): string {
  const starts = new Map<string, number[]>()
  for (let start = 0; start + MIN_COPY <= base.length; start++) {
    const key = base.slice(start, start + MIN_COPY)
    if (!starts.get(key)?.push(start)) starts.set(key, [start])
  }
  const numbers: number[] = []
  let added = ''
  let [fresh, inBase] = [0, 0]
  for (let at = 0; at < target.length; ) {
    const expected = inBase + fresh
    const [copy] = (starts.get(target.slice(at, at + MIN_COPY)) ?? [])
      .map((start) => ({ start, length: matchLength(base, start, target, at) }))
      .sort((a, b) => b.length - a.length || Math.abs(a.start - expected) - Math.abs(b.start - expected))
    if (copy === undefined) {
      added += target[at++]
      fresh++
      continue
    }
    numbers.push(fresh, copy.start - expected, copy.length)
    fresh = 0
    inBase = copy.start + copy.length
    at += copy.length
  }
  return [added, ...numbers.map((number) => number.toString(PATCH_RADIX))].join(' ')
}

function matchLength(base: string, start: number, target: string, at: number): number {
  let length = 0
  while (at + length < target.length && base[start + length] === target[at + length]) length++
  return length
}
