// A signature that was parsed and let go, to be parsed again if it is read. Few of a dependency's ever are, and a tree that
// dies at once costs the garbage collector nothing.

import type { FieldList, FuncType } from '../ast'
import { rewind } from './deferred-body'
import { funcType } from './nodes'
import { parseParameters, parseResults } from './signatures'
import type { Parser } from './state'

export class DeferredSignature implements FuncType {
  readonly kind = 'FuncType'
  readonly typeParams = null
  pos: number
  end: number
  readonly func: number
  private readonly opening: number
  private parsed: FuncType | null = null

  /** @param type Has no type parameters, and no errors. */
  constructor(
    private readonly parser: Parser,
    type: FuncType,
  ) {
    this.pos = type.pos
    this.end = type.end
    this.func = type.func
    this.opening = type.params.opening
  }

  get params(): FieldList {
    return this.whole.params
  }

  get results(): FieldList | null {
    return this.whole.results
  }

  private get whole(): FuncType {
    if (this.parsed === null) {
      const { parser } = this
      // Its tokens have been counted against the limit already.
      const { tokenCount } = parser
      parser.tokenCount = 0
      rewind(parser, this.opening)
      this.parsed = funcType(this.func, null, parseParameters(parser, 'parameters'), parseResults(parser))
      parser.tokenCount = tokenCount
    }
    return this.parsed
  }
}
