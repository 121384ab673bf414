import type { Analyzer } from '@gotc/analysis'
import * as all from './all'

export * from './all'
export { type MayReturn, noreturn } from './noreturn'

/** The analyzers that `gotc vet` runs, sorted by name. */
export const analyzers: readonly Analyzer[] = /* @__PURE__ */ sortedByName()

function sortedByName(): Analyzer[] {
  return Object.values(all).sort((a, b) => (a.name < b.name ? -1 : 1))
}
