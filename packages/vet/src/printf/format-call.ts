import { isAtLeast, type Pass, type Range, textOf } from '@gotc/analysis'
import { stringValue, unquote } from '@gotc/constant'
import { Rewriter } from '@gotc/rewrite'
import { type Expr, NO_POS } from '@gotc/syntax'
import { errorType, fullName, type Type, typeString } from '@gotc/types'
import { implementsInterface } from '@gotc/typesets'
import { type Directive, parseFormat } from './format'
import type { PrintCall } from './kinds'
import { canPrint, isUncalledFunction, mayFormatItself, recursiveMethodOf, termAtFault } from './operands'
import { Accepts, VERBS } from './verbs'

/** Checks a call of a function that, like `fmt.Printf`, has a format. It reports the first mistake only. */
export function checkFormatCall(pass: Pass, { call, name, firstOperand }: PrintCall, canWrap: boolean): void {
  if (firstOperand < 1 || firstOperand > call.args.length) return
  const format = call.args[firstOperand - 1]
  const operands = call.args.slice(firstOperand)
  const constant = pass.info.constantOf(format)
  if (!constant) {
    if (operands.length === 0 && isAtLeast(pass, call, 24)) reportVariableFormat(pass, format, name)
    return
  }
  const directives = parseFormat(stringValue(constant))
  if (typeof directives === 'string') pass.report(format, `${name} ${directives}`)
  else if (directives.length > 0) checkDirectives(pass, { call, name, firstOperand }, directives, canWrap)
  else if (operands.length > 0) pass.report(operands[0], `${name} call has arguments but no formatting directives`)
}

function reportVariableFormat(pass: Pass, format: Expr, name: string): void {
  const edits = new Rewriter(pass.fileOf(format)).insertBefore(format, '%s').edits()
  // A call with several results cannot be one argument among others.
  const fixes = pass.info.typeOf(format)?.kind === 'Tuple' ? [] : [{ message: 'Insert "%s" format string', edits }]
  pass.report(format, `non-constant format string in call to ${name}`, { fixes })
}

function checkDirectives(pass: Pass, subject: PrintCall, directives: readonly Directive[], canWrap: boolean): void {
  const { call, name, firstOperand } = subject
  const isSpread = call.ellipsis !== NO_POS
  const operands = call.args.slice(firstOperand)
  let needed = 0
  for (const directive of directives) {
    const read = directive.operand === undefined ? directive.stars : [...directive.stars, directive.operand]
    const problem =
      directive.verb === 'w' && !canWrap
        ? `${name} does not support error-wrapping directive %w`
        : directiveProblem(pass, `${name} format ${directive.text}`, directive, operands, isSpread)
    if (problem) pass.report(placeOf(pass, call.args[firstOperand - 1], directive), problem)
    if (problem || (isSpread && read.length > 0)) return
    needed = Math.max(needed, ...read.map((index) => index + 1))
  }
  if (needed < operands.length && !isSpread && !directives.some(({ isIndexed }) => isIndexed))
    pass.report(call, `${name} call needs ${countOf(needed)} but has ${countOf(operands.length)}`)
}

function directiveProblem(
  pass: Pass,
  subject: string,
  directive: Directive,
  operands: readonly Expr[],
  isSpread: boolean,
): string | undefined {
  const { verb, flags, stars, operand: index } = directive
  const operand = index === undefined ? undefined : operands.at(index)
  const type = operand && pass.info.typeOf(operand)
  if (!type || !mayFormatItself(type)) {
    const allowed = VERBS.get(verb)?.flags
    if (allowed === undefined) return `${subject} has unknown verb ${verb}`
    const flag = [...flags].find((it) => it !== '0' && !allowed.includes(it))
    if (flag) return `${subject} has unrecognized flag ${flag}`
  }
  if (isSpread) return undefined

  const missing = (at: number): string => `${subject} reads arg #${at + 1}, but call has ${countOf(operands.length)}`
  for (const star of stars) {
    if (star >= operands.length) return missing(star)
    const sizeType = pass.info.typeOf(operands[star])
    if (sizeType && !canPrint(Accepts.Integer, sizeType))
      return `${subject} uses non-int ${textOf(pass, operands[star])}${termAtFault(Accepts.Integer, sizeType)} as argument of *`
  }
  if (index === undefined) return undefined
  return operand ? type && operandProblem(pass, subject, directive, operand, type) : missing(index)
}

function operandProblem(
  pass: Pass,
  subject: string,
  { verb, flags }: Directive,
  operand: Expr,
  type: Type,
): string | undefined {
  if (verb === 'T') return undefined
  const text = (): string => textOf(pass, operand)
  if (verb !== 'p' && isUncalledFunction(pass, operand)) return `${subject} arg ${text()} is a func value, not called`
  const error = verb === 'w' ? errorBehind(type) : undefined
  if (error && isAtLeast(pass, operand, 27)) {
    const [wanted, given] = [error, type].map((it) => typeString(it, (pkg) => (pkg === pass.package ? '' : pkg.name)))
    return `%w wants operand of error type ${wanted}, not pointer type ${given} (defeats errors.Is)`
  }
  const formerly = verb === 'q' && !isAtLeast(pass, operand, 26) ? Accepts.Integer : Accepts.Nothing
  const accepts = (VERBS.get(verb)?.accepts ?? Accepts.Anything) | formerly
  if (!canPrint(accepts, type)) return `${subject} has arg ${text()} of wrong type ${type}${termAtFault(accepts, type)}`
  const callsMethod = (accepts & Accepts.String) !== 0 && !(verb === 'v' && flags.includes('#'))
  const method = callsMethod ? recursiveMethodOf(pass, operand) : undefined
  return method && `${subject} with arg ${text()} causes recursive ${fullName(method)} method call`
}

/** What a pointer points to, if that is an error itself. */
function errorBehind({ underlying }: Type): Type | undefined {
  return underlying.kind === 'Pointer' && implementsInterface(underlying.element, errorType)
    ? underlying.element
    : undefined
}

function countOf(count: number): string {
  return `${count} ${count === 1 ? 'arg' : 'args'}`
}

/** A run of escaped bytes may spell one character, so it is read as a whole. */
const ESCAPED_PIECE = /(?:\\x[89a-fA-F].|\\[23]..)+|\\(?:x..|[0-7]..|u.{4}|U.{8}|.)|./gsu

/** The directive itself if the format is one literal, and else the whole format. */
function placeOf(pass: Pass, format: Expr, { offset, text }: Directive): Expr | Range {
  if (format.kind !== 'BasicLit') return format
  const file = pass.fileOf(format)
  const content = file.text.slice(format.pos + 1, format.end - 1)
  const isRaw = format.value.startsWith('`')
  const sourceOffsetOf = (wanted: number): number => {
    let passed = 0
    for (const { 0: piece, index } of content.matchAll(isRaw ? /\r*./gsu : ESCAPED_PIECE)) {
      if (passed >= wanted) return index
      passed += (isRaw ? piece.replaceAll('\r', '') : (unquote(`"${piece}"`) ?? piece)).length
    }
    return content.length
  }
  const start = format.pos + 1
  return { file, pos: start + sourceOffsetOf(offset), end: start + sourceOffsetOf(offset + text.length) }
}
