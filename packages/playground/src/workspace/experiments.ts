/** A language proposal that has a switch on the page. */
export interface Experiment {
  readonly name: string
  readonly summary: string
}

/** Spelled out because only the worker loads the checker. A test holds the names to the checker's. */
export const EXPERIMENT_SWITCHES: readonly Experiment[] = [
  { name: 'yieldbool', summary: 'An iterator’s yield may return any boolean type.' },
  { name: 'tildenamed', summary: '~T works for a defined type T.' },
  { name: 'comparablefields', summary: 'Structs that hold interfaces are comparable; interfaces are not.' },
  { name: 'complexparams', summary: 'real, imag and complex accept type parameters.' },
  { name: 'tuples', summary: 'Tuple types, values and variadic constraints.' },
]
