export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true
  if (a.length !== b.length) return false
  let index = 0
  while (index < a.length && a[index] === b[index]) index++
  return index === a.length
}
