import { EXPERIMENTS } from '@gotc/checker'
import { UsageError } from '../exit'

export function requireKnownExperiments(names: readonly string[]): void {
  const unknown = names.find((name) => !EXPERIMENTS.some((known) => known === name))
  if (unknown !== undefined) {
    throw new UsageError(`unknown experiment ${JSON.stringify(unknown)}; the known ones are ${EXPERIMENTS.join(', ')}`)
  }
}
