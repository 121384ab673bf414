/** The ways to check an expression, which differ in what they admit, and the dispatch on its kind. */

import type { Expr } from '@gotc/syntax'
import { basicTypes, Tuple, type Type } from '@gotc/types'
import { isGeneric } from '@gotc/types/internal'
import { resolveMentionsAhead } from '../declarations/package/long-chains'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { trace } from '../diagnostics/trace'
import { checkExpansion } from '../experiments/tuples/expansion'
import { checkTupleLiteral } from '../experiments/tuples/literals'
import { recordType } from '../record'
import type { Checker } from '../state/checker'
import { Mode, Operand } from '../state/operand'
import { checkType } from '../type-expressions/type-expression'
import { checkTypeAssertion } from './access/assertion'
import { checkIndexOrInstantiation } from './access/indexing'
import { checkSelector } from './access/selector'
import { checkSlice } from './access/slicing'
import { checkCall } from './calls/call'
import { instantiateFunction, type Target } from './calls/generic-function'
import { checkIdentifier } from './identifier'
import { checkCompositeLiteral } from './literals/composite-literal'
import { checkBasicLiteral, checkFunctionLiteral } from './literals/literals'
import { evaluateChainAhead, MAX_DIRECT_DEPTH } from './long-chains'
import { checkBinary } from './operators/binary'
import { checkStar, checkUnary } from './operators/unary'
import { noteIfUntyped } from './values/untyped'

const NO_RESULTS = new Tuple([])

/** What becomes of a generic type or function with no type arguments. For a target, a function is instantiated to fit it. */
export type Generics = 'reject' | 'allow' | Target

/** A single value. With a `target`, a generic function is instantiated to fit it. */
export function checkValue(checker: Checker, syntax: Expr, target: Target | null = null): Operand {
  return requireSingleValue(checker, checkExpression(checker, syntax, target ?? 'reject'))
}

/**
 * A single value that may be a generic function, which `checkAssignable` then instantiates.
 * @param elementType For an element or key of a composite literal, the type that it may leave out if it is a literal too.
 */
export function checkElement(checker: Checker, syntax: Expr, elementType: Type | null = null): Operand {
  return requireSingleValue(checker, checkExpression(checker, syntax, 'allow', elementType))
}

/** A single value or a type. */
export function checkValueOrType(checker: Checker, syntax: Expr, generics: Generics = 'reject'): Operand {
  const operand = checkExpression(checker, syntax, generics)
  if (operand.mode === Mode.NoValue) {
    report(checker, operand, 'TooManyValues', message`${operand} used as value or type`)
    return operand.invalidate()
  }
  return rejectTuple(checker, operand)
}

/** Anything that an expression can be: also a type, a built-in function, or a call with any number of results. */
export function checkExpression(
  checker: Checker,
  syntax: Expr,
  generics: Generics = 'reject',
  elementType: Type | null = null,
): Operand {
  const target = typeof generics === 'string' ? null : generics
  if (checker.expressionDepth++ >= MAX_DIRECT_DEPTH) {
    resolveMentionsAhead(checker)
    evaluateChainAhead(checker, syntax)
  }
  let operand = checker.evaluatedLink
  if (operand !== null && operand.expression === syntax) checker.evaluatedLink = null
  else operand = evaluate(checker, syntax, target, elementType)
  checker.expressionDepth--
  operand.expression = syntax
  if (generics !== 'allow') rejectGeneric(checker, operand, target)
  recordOperand(checker, operand)
  if (checker.options.onTrace) trace(checker, syntax, message`${operand}`)
  return operand
}

export function recordOperand(checker: Checker, operand: Operand): void {
  const { mode } = operand
  noteIfUntyped(checker, operand)
  if (checker.info === null) return
  const type = mode === Mode.NoValue ? NO_RESULTS : mode === Mode.Builtin ? basicTypes.invalid : operand.type
  recordType(checker, operand.expression, mode, type, operand.value)
}

function evaluate(checker: Checker, syntax: Expr, target: Target | null, elementType: Type | null): Operand {
  switch (syntax.kind) {
    case 'Ident':
      return checkIdentifier(checker, syntax, false)
    case 'BasicLit':
      return checkBasicLiteral(checker, syntax)
    case 'SelectorExpr':
      return checkSelector(checker, syntax, false)
    case 'CallExpr':
      return checkCall(checker, syntax)
    case 'BinaryExpr':
      return checkBinary(checker, syntax)
    case 'IndexExpr':
    case 'IndexListExpr':
      return checkIndexOrInstantiation(checker, syntax, target)
    case 'CompositeLit':
      return checkCompositeLiteral(checker, syntax, elementType)
    case 'UnaryExpr':
      return checkUnary(checker, syntax)
    case 'ParenExpr':
      // A generic function in parentheses is not inferred from its context.
      return checkExpression(checker, syntax.x)
    case 'StarExpr':
      return checkStar(checker, syntax)
    case 'SliceExpr':
      return checkSlice(checker, syntax)
    case 'TypeAssertExpr':
      return checkTypeAssertion(checker, syntax)
    case 'FuncLit':
      return checkFunctionLiteral(checker, syntax)
    case 'ArrayType':
    case 'StructType':
    case 'FuncType':
    case 'InterfaceType':
    case 'MapType':
    case 'ChanType':
    case 'TupleType':
      return new Operand(Mode.Type, syntax, checkType(checker, syntax))
    case 'TupleLit':
      return checkTupleLiteral(checker, syntax)
    case 'ExpandExpr':
      return checkExpansion(checker, syntax)
    case 'Ellipsis':
      report(checker, syntax, 'InvalidSyntaxTree', 'invalid syntax tree: invalid use of ...')
      return Operand.invalid(syntax)
    case 'KeyValueExpr':
      if (checker.experiments.tuples === null)
        report(checker, syntax, 'InvalidSyntaxTree', 'invalid syntax tree: no key:value expected')
      else
        report(
          checker,
          syntax,
          'InvalidTuple',
          message`cannot use key ${syntax.key}: only the components of a tuple type can be given by name`,
        )
      return Operand.invalid(syntax)
    case 'BadExpr':
      return Operand.invalid(syntax)
  }
}

/** A generic type or function must be instantiated before it is used. */
export function rejectGeneric(checker: Checker, operand: Operand, target: Target | null): Operand {
  const { mode, type } = operand
  if (mode === Mode.Type) {
    if (!isGeneric(type)) return operand
  } else if (mode !== Mode.Value || type.kind !== 'Signature' || type.typeParams.length === 0) return operand
  else if (target !== null) return instantiateFunction(checker, operand, null, target)
  const what = mode === Mode.Type ? 'type' : 'function'
  report(
    checker,
    operand,
    'WrongTypeArgCount',
    message`cannot use generic ${what} ${operand.expression} without instantiation`,
  )
  return operand.become(Mode.Invalid, basicTypes.invalid)
}

export function requireSingleValue(checker: Checker, operand: Operand): Operand {
  return rejectTuple(checker, requireValues(checker, operand))
}

/** One value or several. */
export function requireValues(checker: Checker, operand: Operand): Operand {
  if (operand.isValue || operand.isInvalid) return operand
  if (operand.mode === Mode.NoValue) report(checker, operand, 'TooManyValues', message`${operand} used as value`)
  else if (operand.mode === Mode.Builtin)
    report(checker, operand, 'UncalledBuiltin', message`${operand} must be called`)
  else report(checker, operand, 'NotAnExpr', message`${operand} is not an expression`)
  return operand.invalidate()
}

function rejectTuple(checker: Checker, operand: Operand): Operand {
  if (operand.mode !== Mode.Value || operand.type.kind !== 'Tuple') return operand
  report(checker, operand, 'TooManyValues', message`multiple-value ${operand} in single-value context`)
  return operand.invalidate()
}
