/** What a check that records facts keeps for `explain`. Nothing is traced or worded until someone asks. */
import type { InferenceProblem } from '@gotc/infer'
import type { Expr } from '@gotc/syntax'
import type { Type } from '@gotc/types'

/** A problem that was put to inference. */
export interface PosedProblem {
  readonly problem: InferenceProblem
  /** One for each of the problem's arguments. For a generic function as a value, it names what that is assigned to. */
  readonly expressions: readonly Expr[]
}

/** A type that was refused where a `target` was needed. */
export interface Refusal {
  readonly type: Type
  readonly target: Type
}

export class Evidence {
  /** By call, or by generic function that is used as a value. */
  readonly problems = new Map<Expr, PosedProblem>()
  /** By the value, type assertion or case of a type switch that is in error. */
  readonly refusals = new Map<Expr, Refusal>()
  /** Whether the check judged `comparable` by the rule of that experiment. */
  comparableFields = false
}
