import { completion } from './completion'
import type { Feature } from './feature'

export const FEATURES: readonly Feature[] = [
  // In alphabetical order.
  completion,
]
