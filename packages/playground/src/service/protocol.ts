// What the page asks the worker, and what it is told. All of it is plain data, and offsets are the editor's.
import type { ExplainedInstantiation } from '@gotc/checker'
import type { Workspace } from '../workspace/workspace'

/** A stretch of one file. */
export interface Range {
  readonly file: string
  readonly from: number
  readonly to: number
}

/** A range with the line and column at which Go would report it. */
export interface Location extends Range {
  readonly line: number
  readonly column: number
}

export interface Remark {
  readonly message: string
  readonly location?: Location
}

/** An error, or a warning such as a vet finding. */
export interface Problem extends Remark {
  readonly severity: 'error' | 'warning'
  /** The error's code or the analyzer's name. */
  readonly code: string
  readonly notes: readonly Remark[]
}

/** What is known of a name or an expression. */
export interface Description {
  readonly range: Range
  /** A declaration as Go prints it, or an expression. */
  readonly title: string
  /** The type, where the title does not give it. */
  readonly type?: string
  readonly value?: string
  readonly documentation?: string
  /** Where it is declared, if that is in the workspace. */
  readonly definition?: Location
  /** Where it is declared otherwise, in words. */
  readonly origin?: string
}

export interface Candidate {
  readonly name: string
  readonly kind: 'variable' | 'constant' | 'type' | 'function' | 'method' | 'property' | 'namespace'
  readonly detail: string
}

/** What may stand between `from` and the cursor. */
export interface Completions {
  readonly from: number
  readonly candidates: readonly Candidate[]
}

/** One line of the syntax tree: a node, or a count of siblings that are left out. */
export interface TreeRow {
  readonly range: Range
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

/** What the panels show for a selection. */
export interface Inspection {
  readonly description?: Description
  readonly tree: readonly TreeRow[]
  readonly instantiations: readonly ExplainedInstantiation[]
  readonly typeSets: readonly TypeSetView[]
}

/** The answer to each kind of question. */
export interface Answers {
  readonly check: readonly Problem[]
  readonly describe: Description | undefined
  readonly complete: Completions | undefined
  readonly inspect: Inspection
}

export type Question = keyof Answers

/** Each request carries the whole workspace, so a new worker can take over at any time. */
export interface Request<Kind extends Question = Question> {
  readonly question: Kind
  readonly workspace: Workspace
  readonly range: Range
}

/** The worker says `ready` once, then answers each request in turn. */
export type Reply =
  | { readonly kind: 'ready' }
  | { readonly kind: 'answer'; readonly answer: Answers[Question] }
  | { readonly kind: 'error'; readonly message: string }
