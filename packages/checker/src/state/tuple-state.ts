import type { Expr } from '@gotc/syntax'
import type { Operand } from './operand'

/** What the `tuples` experiment keeps between the steps of checking one statement. */
export class TupleState {
  /** The components of each tuple literal whose untyped constants have not been given types yet. */
  readonly openLiterals = new Map<Expr, readonly Operand[]>()
  /** The stand-in expressions that `t...` was replaced by, each with the component that it stands for. */
  readonly components = new Map<Expr, Operand>()
  /** For each call whose arguments were expanded, the call as it is written. */
  readonly writtenCalls = new Map<Expr, Expr>()
}
