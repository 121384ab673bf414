import type { Refusal } from '@gotc/loader'
import type { EmbedClaim } from './embed/variables'
import type { LinkClaims } from './linking/programs'
import type { Spot } from './support/refusal'

/** What a package's own Go files leave open. It is plain data, and is cached with the package. */
export interface Claims extends LinkClaims {
  readonly embeds: readonly EmbedClaim[]
  /** These stand unless another language could give the functions their bodies. */
  readonly missingBodies: readonly Refusal[]
  readonly testMain?: Spot
}

export const NO_CLAIMS: Claims = {
  embeds: [],
  missingBodies: [],
  missingMain: undefined,
  providesMain: false,
  pulls: [],
}
