/** Points for how well a name matches what has been typed, or `undefined` if it lacks those letters in that order. */
export function matchOf(name: string, typed: string): number | undefined {
  if (name.startsWith(typed)) return 0
  const [letters, wanted] = [name.toLowerCase(), typed.toLowerCase()]
  if (letters.startsWith(wanted)) return -6
  let startsWords = true
  let last = -1
  for (const letter of wanted.split('')) {
    const next = last >= 0 && letters[last + 1] === letter ? last + 1 : wordStart(name, letters, letter, last + 1)
    startsWords &&= next >= 0
    last = next >= 0 ? next : letters.indexOf(letter, last + 1)
    if (last < 0) return isSubsequence(wanted, letters) ? -20 : undefined
  }
  return startsWords ? -12 : -20
}

/** Where the next word begins that has this first letter, as `S` does in `NewServer` and `s` in `new_server`. */
function wordStart(name: string, letters: string, letter: string, from: number): number {
  for (let at = letters.indexOf(letter, from); at >= 0; at = letters.indexOf(letter, at + 1)) {
    if (at === 0 || name[at] !== letter || '_/'.includes(name[at - 1])) return at
  }
  return -1
}

function isSubsequence(wanted: string, letters: string): boolean {
  let count = 0
  for (let at = 0; at < letters.length; at++) if (letters[at] === wanted[count]) count++
  return count >= wanted.length
}
