import { type Ordering, order } from '../numbers/integer'

/**
 * The bytes of a Go string: a byte string (one character for each byte), or two ropes joined. Go allows longer
 * strings than JavaScript does, and thirty doublings reach them, so long strings share their halves.
 */
export type Rope = string | Concatenation

export interface Concatenation {
  readonly left: Rope
  readonly right: Rope
  readonly length: number
}

/** Up to this length a result is one byte string. Past it the parts stay visible, so a serialiser can share them. */
const FLAT_LENGTH = 256

export function concatenate(left: Rope, right: Rope): Rope {
  if (left.length === 0) return right
  if (right.length === 0) return left
  const length = left.length + right.length
  if (length <= FLAT_LENGTH && typeof left === 'string' && typeof right === 'string') return left + right
  return { left, right, length }
}

/** The byte strings of a rope, from left to right. */
export function* chunks(rope: Rope): Generator<string, undefined> {
  const pending = [rope]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') yield next
    else pending.push(next.right, next.left)
  }
}

/** The first `limit` bytes as one byte string. */
export function flatten(rope: Rope, limit: number): string {
  if (typeof rope === 'string') return rope.slice(0, limit)
  let bytes = ''
  for (const chunk of chunks(rope)) {
    bytes += chunk.slice(0, limit - bytes.length)
    if (bytes.length === limit) break
  }
  return bytes
}

export function compareRopes(left: Rope, right: Rope): Ordering {
  if (typeof left === 'string' && typeof right === 'string') return order(left, right)
  const lefts = [left]
  const rights = [right]
  for (;;) {
    const first = lefts.pop()
    const second = rights.pop()
    if (first === undefined || second === undefined) return order(left.length, right.length)
    if (first === second) continue
    if (typeof first !== 'string' && (typeof second === 'string' || first.length >= second.length)) {
      lefts.push(first.right, first.left)
      rights.push(second)
    } else if (typeof second !== 'string') {
      lefts.push(first)
      rights.push(second.right, second.left)
    } else if (typeof first === 'string') {
      const common = Math.min(first.length, second.length)
      const ordering = order(first.slice(0, common), second.slice(0, common))
      if (ordering !== 0) return ordering
      if (first.length > common) lefts.push(first.slice(common))
      if (second.length > common) rights.push(second.slice(common))
    }
  }
}

const MODULUS = (1n << 127n) - 1n
const BASE = 0x5851f42d4c957f2d14057b7ef767814fn

interface Digest {
  readonly sum: bigint
  /** The base to the power of the length, which is what joining two digests needs. */
  readonly scale: bigint
}

/** A 127-bit polynomial hash of the bytes, whatever the shape of the rope. A shared part is read once. */
export function digest(rope: Rope): bigint {
  const known = new Map<Rope, Digest>()
  const pending = [rope]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (known.has(next)) continue
    if (typeof next === 'string') {
      known.set(next, digestBytes(next))
      continue
    }
    const left = known.get(next.left)
    const right = known.get(next.right)
    if (left && right) known.set(next, joinDigests(left, right))
    else pending.push(next, next.left, next.right)
  }
  return known.get(rope)?.sum ?? 0n
}

function digestBytes(bytes: string): Digest {
  let result: Digest = { sum: 0n, scale: 1n }
  for (let index = 0; index < bytes.length; index++) {
    result = joinDigests(result, { sum: BigInt(bytes.charCodeAt(index)), scale: BASE })
  }
  return result
}

function joinDigests(left: Digest, right: Digest): Digest {
  return { sum: (left.sum * right.scale + right.sum) % MODULUS, scale: (left.scale * right.scale) % MODULUS }
}
