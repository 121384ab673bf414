// The one request that the page adds to the protocol. Its offsets are the editor's, in the file that was asked about.
import type { ExplainedInstantiation } from '@gotc/checker'

export const INSPECT_REQUEST = 'playground/inspect'

export interface Stretch {
  readonly from: number
  readonly to: number
}

/** One line of the syntax tree: a node, or a count of siblings that are left out. */
export interface TreeRow {
  readonly range: Stretch
  readonly depth: number
  /** The field of the parent that holds the node. */
  readonly field: string
  readonly kind: string
  readonly detail: string
  readonly state: 'leaf' | 'closed' | 'open'
  readonly current: boolean
}

/** What a constraint admits. */
export interface TypeSetView {
  readonly constraint: string
  readonly summary: string
  readonly terms: readonly string[]
  readonly methods: readonly string[]
}

/** What the panels and the line under the editor show for a selection. */
export interface Inspection {
  /** The name or expression there, on one line. */
  readonly summary: string
  /** Whether it is a name that the workspace declares. */
  readonly isOwnName: boolean
  readonly tree: readonly TreeRow[]
  readonly instantiations: readonly ExplainedInstantiation[]
  readonly typeSets: readonly TypeSetView[]
}
