import { type Pass, textOf } from '@gotc/analysis'
import { stringValue } from '@gotc/constant'
import type { Expr, SelectorExpr } from '@gotc/syntax'
import { fullName } from '@gotc/types'
import type { PrintCall } from './kinds'
import { isUncalledFunction, recursiveMethodOf } from './operands'

const SIZE = String.raw`(?:\d+|(?:\[\d+\])?\*)?`

/** Looser text, such as `50% done`, is left out. */
const LIKELY_DIRECTIVE = new RegExp(String.raw`%[+\-#]*${SIZE}\.?${SIZE}(?:\[\d+\])?[bcdefgopqstvxEFGTUX]`, 'g')
const URL_ESCAPE = /^%[\da-f]{2}/i

/** Checks a call of a function that, like `fmt.Println`, has no format. */
export function checkPrintCall(pass: Pass, { call, name, firstOperand }: PrintCall): void {
  const operands = call.args.slice(firstOperand)
  if (operands.length === 0) return
  const report = (message: string): void => pass.report(call, `${name} ${message}`)
  const [first] = operands

  if (firstOperand === 0 && first.kind === 'SelectorExpr' && isStandardStream(first))
    report(`does not take io.Writer but has first arg ${textOf(pass, first)}`)
  const directive = constantText(pass, first)
    .match(LIKELY_DIRECTIVE)
    ?.find((text) => !URL_ESCAPE.test(text))
  if (directive) report(`call has possible Printf formatting directive ${directive}`)
  if (name.endsWith('ln') && constantText(pass, operands[operands.length - 1]).endsWith('\n'))
    report('arg list ends with redundant newline')
  for (const operand of operands) {
    if (isUncalledFunction(pass, operand)) report(`arg ${textOf(pass, operand)} is a func value, not called`)
    const method = recursiveMethodOf(pass, operand)
    if (method) report(`arg ${textOf(pass, operand)} causes recursive call to ${fullName(method)} method`)
  }
}

function isStandardStream({ x, sel }: SelectorExpr): boolean {
  return x.kind === 'Ident' && x.name === 'os' && sel.name.startsWith('Std')
}

function constantText({ info }: Pass, expression: Expr): string {
  const constant = info.constantOf(expression)
  return constant ? stringValue(constant) : ''
}
