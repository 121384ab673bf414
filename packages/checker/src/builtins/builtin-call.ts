import { type CallExpr, NO_POS } from '@gotc/syntax'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { useExpressions } from '../expressions/use'
import { checkValueList } from '../expressions/values/value-lists'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { checkBuiltinOnUnknown } from '../unknown/builtins'
import { spreadUncounted } from '../unknown/operations'
import { requireVersion } from '../versions'
import { checkMake, checkNew } from './allocation'
import type { Builtin } from './builtin'
import { checkComplex, checkPart } from './complex'
import { checkClear, checkClose, checkDelete } from './containers'
import { checkLength } from './length'
import { checkMinMax } from './min-max'
import { checkPanic, checkPrint, checkRecover } from './panics'
import { checkAppend, checkCopy } from './slices'
import { checkAssert, checkTrace } from './testing'
import { checkAlignof, checkOffsetof, checkSizeof } from './unsafe-layout'
import { checkAdd, checkSliceData, checkStringData, checkUnsafeSlice, checkUnsafeString } from './unsafe-pointers'

const BUILTINS: Readonly<Record<string, Builtin>> = {
  append: { arity: 1, variadic: true, kind: 'expression', check: checkAppend },
  cap: {
    arity: 1,
    kind: 'expression',
    check: (checker, call, [operand]) => checkLength(checker, call, operand, 'cap'),
  },
  clear: { arity: 1, kind: 'statement', since: 21, check: checkClear },
  close: { arity: 1, kind: 'statement', check: checkClose },
  complex: { arity: 2, kind: 'expression', check: checkComplex },
  copy: { arity: 2, kind: 'statement', check: checkCopy },
  delete: { arity: 2, kind: 'statement', check: checkDelete },
  imag: {
    arity: 1,
    kind: 'expression',
    check: (checker, call, [operand]) => checkPart(checker, call, operand, 'imag'),
  },
  len: {
    arity: 1,
    kind: 'expression',
    check: (checker, call, [operand]) => checkLength(checker, call, operand, 'len'),
  },
  make: { arity: 1, variadic: true, kind: 'expression', takesSyntax: true, check: checkMake },
  max: {
    arity: 1,
    variadic: true,
    kind: 'expression',
    since: 21,
    check: (checker, call, operands) => checkMinMax(checker, call, operands, '>'),
  },
  min: {
    arity: 1,
    variadic: true,
    kind: 'expression',
    since: 21,
    check: (checker, call, operands) => checkMinMax(checker, call, operands, '<'),
  },
  new: { arity: 1, kind: 'expression', takesSyntax: true, check: checkNew },
  panic: { arity: 1, kind: 'statement', check: checkPanic },
  print: {
    arity: 0,
    variadic: true,
    kind: 'statement',
    check: (checker, call, operands) => checkPrint(checker, call, operands, 'print'),
  },
  println: {
    arity: 0,
    variadic: true,
    kind: 'statement',
    check: (checker, call, operands) => checkPrint(checker, call, operands, 'println'),
  },
  real: {
    arity: 1,
    kind: 'expression',
    check: (checker, call, [operand]) => checkPart(checker, call, operand, 'real'),
  },
  recover: { arity: 0, kind: 'statement', check: checkRecover },

  Add: { arity: 2, kind: 'expression', since: 17, check: checkAdd },
  Alignof: { arity: 1, kind: 'expression', check: checkAlignof },
  Offsetof: { arity: 1, kind: 'expression', takesSyntax: true, check: checkOffsetof },
  Sizeof: { arity: 1, kind: 'expression', check: checkSizeof },
  Slice: { arity: 2, kind: 'expression', since: 17, check: checkUnsafeSlice },
  SliceData: { arity: 1, kind: 'expression', since: 20, check: checkSliceData },
  String: { arity: 2, kind: 'expression', since: 20, check: checkUnsafeString },
  StringData: { arity: 1, kind: 'expression', since: 20, check: checkStringData },

  assert: { arity: 1, kind: 'statement', check: checkAssert },
  trace: { arity: 0, variadic: true, kind: 'statement', takesSyntax: true, check: checkTrace },
}

export function checkBuiltinCall(checker: Checker, call: CallExpr, name: string): Operand {
  const { environment } = checker
  const builtin = BUILTINS[name]
  // `len` and `cap` ask whether their own argument holds a call.
  const isMeasuring = name === 'len' || name === 'cap'
  const { sawCallOrReceive } = environment
  if (isMeasuring) environment.sawCallOrReceive = false
  const result = evaluate(checker, call, name, builtin) ?? Operand.invalid(call)
  if (isMeasuring) environment.sawCallOrReceive = sawCallOrReceive
  if (!result.isInvalid && !result.mayBeConstant) environment.sawCallOrReceive = true
  result.callKind = builtin.kind
  return result
}

function evaluate(checker: Checker, call: CallExpr, name: string, builtin: Builtin): Operand | null {
  if (call.ellipsis !== NO_POS && name !== 'append') {
    report(checker, call.ellipsis, 'InvalidDotDotDot', `invalid operation: invalid use of ... with built-in ${name}`)
    useExpressions(checker, call.args)
    return null
  }
  const operands = builtin.takesSyntax ? [] : spreadUncounted(checkValueList(checker, call.args), builtin.arity)
  for (const operand of operands) if (operand.isInvalid) return null

  const { arity, variadic, since } = builtin
  const count = builtin.takesSyntax ? call.args.length : operands.length
  if (count < arity || (count > arity && !variadic)) {
    const text = message`invalid operation: ${count < arity ? 'not enough' : 'too many'} arguments for ${call} (expected ${arity}, found ${count})`
    report(checker, call.rparen, 'WrongArgCount', text)
    return failed(operands)
  }
  if (since !== undefined)
    requireVersion(
      checker,
      call.fun,
      since,
      /^[A-Z]/.test(name) ? `unsafe.${name}` : name === 'clear' ? name : `built-in ${name}`,
    )
  const unknown = operands.length > 0 ? checkBuiltinOnUnknown(checker, call, name, operands) : undefined
  const result = unknown ?? builtin.check(checker, call, operands) ?? failed(operands)
  // Where its value is used in error, it is shown like a failed call.
  if (result?.mode === Mode.NoValue && operands.length > 0) result.type = operands[0].type
  return result
}

/** A failed call keeps the type of its first argument, which Go shows where it lists the arguments of an outer call. */
function failed(operands: readonly Operand[]): Operand | null {
  return operands.at(0)?.invalidate() ?? null
}
