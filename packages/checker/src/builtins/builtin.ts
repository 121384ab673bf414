import type { CallExpr } from '@gotc/syntax'
import { basicTypes, defaultType, Signature, type Type, Var } from '@gotc/types'
import { recordThroughParentheses } from '../record'
import type { Checker } from '../state/checker'
import { type CallKind, Mode, Operand } from '../state/operand'

/** The rules of one built-in function. */
export interface Builtin {
  /** How many arguments it needs. */
  readonly arity: number
  /** Whether it takes more. */
  readonly variadic?: boolean
  /** Whether a call may stand as a statement. */
  readonly kind: CallKind
  /** The N of the go1.N that added it. */
  readonly since?: number
  /** Whether it checks its argument expressions itself, as they need not be values. It then gets no operands. */
  readonly takesSyntax?: boolean
  /** The operands are valid and there are enough of them. After an error, returns `null` or the invalid operand at fault. */
  readonly check: (checker: Checker, call: CallExpr, operands: Operand[]) => Operand | null
}

/** The result of a call that is not constant. A built-in function has no type, but the facts give it one for each such call. */
export function resultOf(
  checker: Checker,
  call: CallExpr,
  result: Type | null,
  params: readonly Type[],
  variadic = false,
): Operand {
  if (checker.info !== null) {
    const variables = params.map((type) => new Var('', defaultType(type), 'parameter'))
    const signature = new Signature(variables, result === null ? [] : [new Var('', result, 'result')], variadic)
    recordThroughParentheses(checker, call.fun, Mode.Builtin, signature)
  }
  return new Operand(result === null ? Mode.NoValue : Mode.Value, call, result ?? basicTypes.invalid)
}
