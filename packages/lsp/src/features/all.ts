import { callHierarchy } from './call-hierarchy'
import { completion } from './completion'
import type { Feature } from './feature'
import { highlights } from './highlights'
import { hover } from './hover'
import { navigation } from './navigation'
import { rename } from './rename'
import { symbols } from './symbols'

export const FEATURES: readonly Feature[] = [
  // In alphabetical order.
  callHierarchy,
  completion,
  highlights,
  hover,
  navigation,
  rename,
  symbols,
]
