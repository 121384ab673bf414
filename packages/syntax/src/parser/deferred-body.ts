// A function body that is parsed when it is read. A checker that takes one body at a time then holds one at a time, so
// the trees die young, and are still in the processor's cache while they are checked.

import { type BlockStmt, NO_POS, type Stmt } from '../ast'
import { guarded } from './guard'
import type { Parser } from './state'
import { parseBlock } from './statements'
import { advance } from './tokens'

export class DeferredBody implements BlockStmt {
  readonly kind = 'BlockStmt'
  pos: number
  end: number

  constructor(
    private readonly parser: Parser,
    readonly lbrace: number,
    readonly rbrace: number,
  ) {
    this.pos = lbrace
    this.end = rbrace + 1
  }

  /** Each read parses anew. An error is added to the file's, in no order, and leaves all later reads empty. */
  get list(): Stmt[] {
    const { parser } = this
    const parseFromBrace = (): BlockStmt => {
      rewind(parser, this.lbrace)
      return parseBlock(parser)
    }
    const block = parser.errors.length === 0 ? guarded(parser, parseFromBrace) : undefined
    return block !== undefined && parser.errors.length === 0 ? block.list : []
  }
}

/** Makes the token at `pos` the current one again, after the file has been parsed. */
export function rewind(parser: Parser, pos: number): void {
  parser.offset = pos
  parser.pos = pos
  parser.insertSemicolon = false
  parser.pendingSemicolon = NO_POS
  parser.skipsElements = false
  advance(parser)
}
