/** Language proposals that can be turned on. Their rules are in `experiments/`; the rest of the checker only branches. */
import { TupleState } from './tuple-state'

/** The names of the language experiments. */
export const EXPERIMENTS = ['yieldbool', 'tildenamed', 'comparablefields', 'complexparams', 'tuples'] as const

/** Which experiments are on. */
export interface Experiments {
  readonly yieldBool: boolean
  readonly tildeNamed: boolean
  readonly comparableFields: boolean
  readonly complexParams: boolean
  /** `null` when it is off. */
  readonly tuples: TupleState | null
}

/** The complaint about the first of `names` that is no experiment, if there is one. */
export function unknownExperiment(names: readonly string[]): string | undefined {
  const unknown = names.find((name) => !EXPERIMENTS.some((known) => known === name))
  return unknown === undefined
    ? undefined
    : `unknown experiment ${JSON.stringify(unknown)}; the known ones are ${EXPERIMENTS.join(', ')}`
}

export function enableExperiments(names: readonly string[]): Experiments {
  const complaint = unknownExperiment(names)
  if (complaint !== undefined) throw new RangeError(complaint)
  return {
    yieldBool: names.includes('yieldbool'),
    tildeNamed: names.includes('tildenamed'),
    comparableFields: names.includes('comparablefields'),
    complexParams: names.includes('complexparams'),
    tuples: names.includes('tuples') ? new TupleState() : null,
  }
}
