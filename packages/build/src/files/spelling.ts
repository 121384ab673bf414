/** Whether a tool that is given this name could take it for a flag, or for a file of flags. */
export function isUnsafeArgument(name: string): boolean {
  return !/^[\w./\u0080-\uffff]/.test(name)
}

/** Each name that differs only in case from an earlier one, with that. */
export function caseCollisions(names: Iterable<string>): [earlier: string, later: string][] {
  const first = new Map<string, string>()
  return [...new Set(names)].sort().flatMap((name): [string, string][] => {
    const folded = foldCase(name)
    const earlier = first.get(folded)
    if (earlier === undefined) first.set(folded, name)
    return earlier === undefined ? [] : [[earlier, name]]
  })
}

/** Letter by letter, so that `ß` is not `ss`. The Turkish dotless i folds to no other letter. */
function foldCase(name: string): string {
  return name.replace(/[A-Z]|[^\0-\x7fı]/gu, (letter) => {
    const folded = letter.toUpperCase().toLowerCase()
    return folded.length === letter.length ? folded : letter
  })
}
