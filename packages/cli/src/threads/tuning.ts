// What the engine knows of the cost of JavaScript threads. A run lasts seconds, so V8's optimizing compiler, which works
// in the background and anew for each thread, takes about as much processor time as the checking itself.
import { setFlagsFromString } from 'node:v8'

/** This much source repays a worker, if it has a core and its compiler another. */
const BYTES_PER_WORKER = 2_000_000

/** With this much for each core, compiling is over early in the run, and every core may as well check. */
const BYTES_TO_FILL_A_CORE = 25_000_000

/** More workers than this mostly wait for each other, and each takes memory. `--jobs` may ask for more. */
const MOST_WORKERS = 8

/** From this many packages on, a run lasts long enough for more compiling to pay. */
const PACKAGES_OF_A_LONG_RUN = 200

const IS_NODE_20 = process.versions.v8.startsWith('11.')

/** How many threads should check this much source. One means the main thread alone. */
export function threadsFor(bytes: number, cores: number): number {
  const usable = bytes >= cores * BYTES_TO_FILL_A_CORE ? cores : cores >> 1
  return Math.max(1, Math.min(Math.floor(bytes / BYTES_PER_WORKER), usable, MOST_WORKERS))
}

/**
 * The checker is many mid-sized functions, and a small budget for inlining saves much of the compiler's work.
 * Only the budget is changed: V8 aborts if the size limit for one function changes while it is compiling.
 */
export function tuneCompiler(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100')
  // Node 20 has no middle tier, and optimizes much that is only lukewarm. Later versions do not know this flag.
  if (IS_NODE_20) setFlagsFromString('--interrupt-budget=200000')
}

/** Left to itself, V8 lets the heap grow to four times what is alive. A process that stays all day should not. */
export function tuneHeap(): void {
  setFlagsFromString('--heap-growing-percent=30')
}

/** On Node 20 it saves a long run a twentieth of its time, and would cost a short one as much. */
export function retuneCompiler(packages: number): void {
  if (!IS_NODE_20 || packages < PACKAGES_OF_A_LONG_RUN) return
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=250')
  setFlagsFromString('--always-sparkplug')
}
