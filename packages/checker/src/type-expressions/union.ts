import { type Expr, Token } from '@gotc/syntax'
import { basicTypes, comparableType, isInterface, isTypeParam, isValid, Term, type Type, Union } from '@gotc/types'
import { identical, MAX_UNION_TERMS, typeSetOf } from '@gotc/typesets'
import { termsOverlap } from '@gotc/typesets/internal'
import { type Message, message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { tildeTerm } from '../experiments/tilde-named'
import { recordType } from '../record'
import type { Checker } from '../state/checker'
import { Mode } from '../state/operand'
import { mentionsUnknown } from '../unknown/types'
import { checkType } from './type-expression'

/** An element of an interface other than a method: a union, or a single type. */
export function checkTypeElement(checker: Checker, syntax: Expr): Type {
  // prefixes[i] is the union of the first i + 1 terms.
  const prefixes = [syntax]
  for (let rest = syntax; rest.kind === 'BinaryExpr' && rest.op === Token.Or; rest = rest.x) prefixes.push(rest.x)
  prefixes.reverse()
  const written = prefixes.map((prefix, index) => (index > 0 && prefix.kind === 'BinaryExpr' ? prefix.y : prefix))

  const terms: Term[] = []
  for (const [index, termSyntax] of written.entries()) {
    const term = checkTerm(checker, termSyntax)
    if (written.length === 1 && !term.tilde) return term.type
    if (index === MAX_UNION_TERMS) {
      report(
        checker,
        termSyntax,
        'InvalidUnion',
        `cannot handle more than ${MAX_UNION_TERMS} union terms (implementation limitation)`,
      )
    }
    if (index < MAX_UNION_TERMS) terms.push(term)
    if (index > 0)
      recordType(
        checker,
        prefixes[index],
        Mode.Type,
        index < MAX_UNION_TERMS ? new Union(terms, index + 1) : basicTypes.invalid,
      )
  }
  if (written.length > MAX_UNION_TERMS) return basicTypes.invalid

  checker.later(() => {
    terms.forEach((term, index) => {
      const problem = problemWithTerm(term, terms.slice(0, index))
      if (problem !== null) report(checker, written[index], 'InvalidUnion', problem)
    })
  })
  return new Union(terms)
}

function checkTerm(checker: Checker, syntax: Expr): Term {
  const tilde = syntax.kind === 'UnaryExpr' && syntax.op === Token.Tilde
  const typeSyntax = tilde ? syntax.x : syntax
  let type = checkType(checker, typeSyntax)
  if (isTypeParam(type)) {
    report(
      checker,
      typeSyntax,
      'MisplacedTypeParam',
      tilde ? message`type in term ${syntax} cannot be a type parameter` : 'term cannot be a type parameter',
    )
    type = basicTypes.invalid
  }
  const term = tilde && checker.experiments.tildeNamed ? tildeTerm(type) : new Term(tilde, type)
  if (tilde) recordType(checker, syntax, Mode.Type, new Union([term]))
  return term
}

function problemWithTerm(term: Term, earlier: readonly Term[]): Message | null {
  const { tilde, type } = term
  const { underlying } = type
  if (!isValid(type)) return null
  if (tilde && underlying.kind === 'Interface') return message`invalid use of ~ (${type} is an interface)`
  if (tilde && !identical(type, underlying))
    return message`invalid use of ~ (underlying type of ${type} is ${underlying})`
  if (underlying.kind === 'Interface') {
    const { methods, requiresComparable } = typeSetOf(underlying)
    if (methods.length > 0) return message`cannot use ${String(term)} in union (${String(term)} contains methods)`
    if (type === comparableType) return message`cannot use comparable in union`
    return requiresComparable ? message`cannot use ${String(term)} in union (${String(term)} embeds comparable)` : null
  }
  if (mentionsUnknown(type)) return null
  const overlapping = earlier.find((other) => !isInterface(other.type) && termsOverlap(other, term))
  return overlapping === undefined ? null : message`overlapping terms ${String(term)} and ${String(overlapping)}`
}
