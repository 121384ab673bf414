// What the engine knows of the cost of JavaScript threads. A run lasts seconds, so V8's optimizing compiler, which works
// in the background and anew for each thread, takes about as much processor time as the checking itself.
import { readdirSync } from 'node:fs'
import { availableParallelism, getPriority, setPriority } from 'node:os'
import { setFlagsFromString } from 'node:v8'

/** This much source repays a worker, if it has a core and its compiler another. */
const BYTES_PER_WORKER = 2_000_000

/** With this much for each core, compiling is over early in the run, and every core may as well work. */
const BYTES_TO_FILL_A_CORE = 25_000_000

/** More workers than this mostly wait for each other, and each takes memory. `--jobs` may ask for more. */
const MOST_WORKERS = 8

/** From this many packages on, a run lasts long enough for more compiling to pay. */
const PACKAGES_OF_A_LONG_RUN = 200

/** How many threads Node gives V8 for compiling and collecting, whatever the number of cores. */
const BACKGROUND_THREADS = 4

/** This much nicer, those threads together weigh about as much with the scheduler as one that checks. */
const BACKGROUND_NICENESS = 6

const IS_NODE_20 = process.versions.v8.startsWith('11.')

let hasWorkers = false

/** How many threads should work on this much source. One means the main thread alone. */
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

/** With few cores, V8's threads would take turns with the one that they work for. On Linux each has its own priority. */
export function lowerBackgroundThreads(): void {
  if (process.platform !== 'linux' || availableParallelism() > BACKGROUND_THREADS) return
  try {
    const priority = Math.min(getPriority() + BACKGROUND_NICENESS, 19)
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) setPriority(thread, priority)
  } catch {
    // A sandbox may refuse, and the run is then only slower.
  }
}

/**
 * When the objects from one place in the code survive, V8 makes the next ones old at once. But the same rules make the
 * trees of declarations, which last, and those of bodies, which do not and would then fill the old generation.
 */
export function keepTreesYoung(): void {
  setFlagsFromString('--no-allocation-site-pretenuring')
}

/** Left to itself, V8 lets the heap grow to four times what is alive. A process that stays all day should not. */
export function tuneHeap(): void {
  setFlagsFromString('--heap-growing-percent=30')
}

/** On Node 20 it saves a long run on one thread a tenth of its time, and would cost a short one as much. */
export function retuneCompiler(packages: number): void {
  if (!IS_NODE_20 || hasWorkers || packages < PACKAGES_OF_A_LONG_RUN) return
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=250')
  setFlagsFromString('--always-sparkplug')
  setFlagsFromString('--interrupt-budget=60000')
  setFlagsFromString('--bytecode-size-allowance-per-tick=1500')
}

/**
 * Workers leave few cores idle, so compiling eagerly and collecting in parallel only take time from them. They all start
 * under these very flags, since V8 refuses code that was cached under others.
 */
export function tuneForWorkers(): void {
  hasWorkers = true
  tuneCompiler()
  keepTreesYoung()
  setFlagsFromString('--no-parallel-scavenge')
  if (!IS_NODE_20) return
  setFlagsFromString('--no-always-sparkplug')
  setFlagsFromString('--bytecode-size-allowance-per-tick=150')
}
