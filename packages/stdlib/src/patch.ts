/**
 * A package differs little between platforms, but is often larger than the window in which gzip finds repeats. So a
 * variant may be stored as a patch to another.
 *
 * A patch is words with spaces between them. The first has all the new characters. Each three that follow are numbers in
 * base 36: how many new characters come next, how many of the base to skip in their place and beyond (it may be negative),
 * and how many of the base to copy.
 */
export const PATCH_RADIX = 36

export function applyPatch(base: string, patch: string): string {
  const [added, ...words] = patch.split(' ')
  const numbers = words.map((word) => Number.parseInt(word, PATCH_RADIX))
  const pieces: string[] = []
  let [inAdded, inBase] = [0, 0]
  for (let index = 0; index < numbers.length; index += 3) {
    const [fresh, skipped, copied] = numbers.slice(index, index + 3)
    inBase += fresh + skipped
    pieces.push(added.slice(inAdded, inAdded + fresh), base.slice(inBase, inBase + copied))
    inAdded += fresh
    inBase += copied
  }
  return pieces.join('') + added.slice(inAdded)
}
