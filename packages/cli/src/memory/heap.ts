// V8 aborts a process whose heap is full, and nothing in that process can report it. So work that may not fit is given to
// another process. That costs a tenth of a second, which is why the size of the sources must first make it likely.
import { statSync } from 'node:fs'
import { getHeapStatistics } from 'node:v8'

/**
 * Bytes of heap for a byte of the package in hand, if it is as dense as a table of digits. Ordinary code takes a tenth of
 * this. `facts` is for work that keeps the trees and the type of each expression.
 */
const HEAP_PER_BYTE = { check: 120, facts: 300 } as const

/** What stays of the packages that are done. */
const HEAP_PER_BYTE_DONE = 10

/** V8's limit includes the young generation, where nothing can stay. */
const UNUSABLE_BYTES = 200 * 2 ** 20

export type Appetite = keyof typeof HEAP_PER_BYTE

/** @param largest The bytes of source in the largest package, and `total` those in all. */
export function mayExhaustHeap(largest: number, total: number, appetite: Appetite): boolean {
  const needed = largest * HEAP_PER_BYTE[appetite] + total * HEAP_PER_BYTE_DONE
  return needed > getHeapStatistics().heap_size_limit - UNUSABLE_BYTES
}

/** The cause, and as the remedy a heap of about twice the size. */
export function outOfMemory(): string {
  const gigabytes = Math.max(1, Math.round(getHeapStatistics().heap_size_limit / 2 ** 30))
  return `out of memory; allow more with NODE_OPTIONS=--max-old-space-size=${2048 * gigabytes}`
}

export function sizeOf(path: string): number {
  try {
    return statSync(path).size
  } catch {
    // It is standard input, or the check will report it.
    return 0
  }
}
