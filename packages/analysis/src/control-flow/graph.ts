import type { BlockStmt, CallExpr, Node, ReturnStmt } from '@gotc/syntax'
import { GraphBuilder } from './builder'

/** Code that runs from start to end without branching. */
export interface Block {
  /** Its place in the graph's `blocks`. */
  readonly index: number
  /** Simple statements, `var` specs, and the expressions that compound statements evaluate, in the order they run. */
  readonly nodes: readonly Node[]
  /** Where control goes next. After a test there are two: the block for true, then the one for false. */
  readonly successors: readonly Block[]
  /** Whether control can get here from the entry. */
  readonly live: boolean
  /** How the function returns after this block, if it does: by a statement, or by reaching the `end` of its body. */
  readonly exit: ReturnStmt | 'end' | undefined
}

/**
 * The paths through one function body. Conditions are not evaluated, `&&` and `||` are not split, and function
 * literals within the body have graphs of their own.
 */
export interface ControlFlowGraph {
  /** Where the body starts. */
  readonly entry: Block
  /** All blocks, unreachable ones included. */
  readonly blocks: readonly Block[]
}

/**
 * Builds the graph of a function body.
 *
 * @param mayReturn Asked about each call that is a statement. If it says no, the block ends there with no successor.
 */
export function controlFlowGraph(
  body: BlockStmt,
  mayReturn: (call: CallExpr) => boolean = () => true,
): ControlFlowGraph {
  return new GraphBuilder(mayReturn).build(body)
}
