import { callHierarchy } from './call-hierarchy'
import { codeActions } from './code-actions'
import { completion } from './completion'
import type { Feature } from './feature'
import { foldingRanges } from './folding-ranges'
import { formatting } from './formatting'
import { highlights } from './highlights'
import { hover } from './hover'
import { inlayHints } from './inlay-hints'
import { navigation } from './navigation'
import { rename } from './rename'
import { selectionRanges } from './selection-ranges'
import { semanticTokens } from './semantic-tokens'
import { signatureHelp } from './signature-help'
import { symbols } from './symbols'
import { typeNavigation } from './type-navigation'

export const FEATURES: readonly Feature[] = [
  // In alphabetical order.
  callHierarchy,
  codeActions,
  completion,
  foldingRanges,
  formatting,
  highlights,
  hover,
  inlayHints,
  navigation,
  rename,
  selectionRanges,
  semanticTokens,
  signatureHelp,
  symbols,
  typeNavigation,
]
