import type { Random } from './random'

/** Something to fuzz. */
export interface Target {
  /** Makes an input, from nothing but `random`. */
  generate(random: Random): Uint8Array
  /** Throws if the input shows a bug. */
  run(input: Uint8Array): void
}
