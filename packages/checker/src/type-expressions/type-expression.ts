/** Turns the syntax of a type into a type. An error gives the invalid type, which causes no further errors. */

import type { ChanType, Expr, Ident, MapType as MapSyntax, SelectorExpr, Span } from '@gotc/syntax'
import {
  type Alias,
  basicTypes,
  Chan,
  isTypeParam,
  isValid,
  MapType,
  type Named,
  Pointer,
  Signature,
  Slice,
  type Type,
} from '@gotc/types'
import { isGeneric } from '@gotc/types/internal'
import { isComparable, typeSetOf } from '@gotc/typesets'
import { message } from '../diagnostics/message'
import { report } from '../diagnostics/report'
import { checkTupleType } from '../experiments/tuples/types'
import { checkSelector } from '../expressions/access/selector'
import { checkIdentifier } from '../expressions/identifier'
import { useExpressions } from '../expressions/use'
import { recordType } from '../record'
import type { Checker } from '../state/checker'
import { Mode } from '../state/operand'
import { checkArrayType } from './array'
import { checkInstantiatedType } from './instantiation'
import { checkInterfaceType } from './interface'
import { checkSignature } from './signature'
import { checkStructType } from './struct'

/** Any type but a generic one. `declared` is the type whose declaration has `syntax` as its right-hand side. */
export function checkType(checker: Checker, syntax: Expr, declared: Named | Alias | null = null): Type {
  checker.expressionDepth++
  let type = evaluate(checker, syntax, declared)
  checker.expressionDepth--
  if (isGeneric(type)) {
    report(checker, syntax, 'WrongTypeArgCount', message`cannot use generic type ${type} without instantiation`)
    type = basicTypes.invalid
  }
  checker.options.onType?.(type)
  // An untyped value that stands where a type is wanted keeps its own record.
  if (checker.info !== null && !checker.untyped.has(syntax)) recordType(checker, syntax, Mode.Type, type)
  return type
}

/** A type that values can have, so not an interface that is only a constraint. */
export function checkValueType(checker: Checker, syntax: Expr): Type {
  const type = checkType(checker, syntax)
  rejectConstraint(checker, syntax, type)
  return type
}

/** A generic type, or the unknown type, which may be one. `reportOther` is told of a valid type that is not one. */
export function checkGenericType(checker: Checker, syntax: Expr, reportOther: (type: Type) => void): Type {
  let type = evaluate(checker, syntax, null)
  if (isValid(type) && !isGeneric(type) && type !== basicTypes.unknown) {
    reportOther(type)
    type = basicTypes.invalid
  }
  recordType(checker, syntax, Mode.Type, type)
  return type
}

/** Reports `type` if it is an interface that is only a constraint. That waits until it is complete. */
export function rejectConstraint(checker: Checker, where: Span, type: Type): void {
  if (type.kind !== 'Named' && type.kind !== 'Alias' && type.kind !== 'Interface') return
  const isSettled = checker.inProgress.length === 0 && type.kind === 'Named' && type.origin === type
  if (!isSettled || type.underlying.kind === 'Interface') rejectConstraintLater(checker, where, type)
}

function rejectConstraintLater(checker: Checker, where: Span, type: Type): void {
  checker.later(() => {
    const { underlying } = type
    if (underlying.kind !== 'Interface' || isTypeParam(type)) return
    const { isMethodSet, requiresComparable } = typeSetOf(underlying)
    if (isMethodSet) return
    const why = requiresComparable ? 'is (or embeds) comparable' : 'contains type constraints'
    report(
      checker,
      where,
      'MisplacedConstraintIface',
      message`cannot use type ${type} outside a type constraint: interface ${why}`,
    )
  })
}

function evaluate(checker: Checker, syntax: Expr, declared: Named | Alias | null): Type {
  switch (syntax.kind) {
    case 'Ident':
    case 'SelectorExpr':
      return checkTypeName(checker, syntax)
    case 'StarExpr': {
      const element = checkValueType(checker, syntax.x)
      return isValid(element) ? new Pointer(element) : basicTypes.invalid
    }
    case 'ArrayType':
      return syntax.len === null
        ? new Slice(checkValueType(checker, syntax.elt))
        : checkArrayType(checker, syntax, syntax.len)
    case 'IndexExpr':
    case 'IndexListExpr':
      return checkInstantiatedType(checker, syntax)
    case 'StructType':
      return checkStructType(checker, syntax)
    case 'FuncType': {
      const signature = new Signature()
      checkSignature(checker, signature, syntax, null)
      return signature
    }
    case 'InterfaceType':
      return checkInterfaceType(checker, syntax, declared?.kind === 'Named' ? declared : null)
    case 'MapType':
      return checkMapType(checker, syntax)
    case 'ChanType':
      return checkChannelType(checker, syntax)
    case 'ParenExpr':
      return checkType(checker, syntax.x, declared)
    case 'TupleType':
    case 'TupleLit':
      return checkTupleType(checker, syntax)
    case 'BadExpr':
      return basicTypes.invalid
    case 'Ellipsis':
      report(checker, syntax, 'InvalidSyntaxTree', 'invalid syntax tree: invalid use of ...')
      return basicTypes.invalid
    default:
      report(checker, syntax, 'NotAType', message`${syntax} is not a type`)
      useExpressions(checker, [syntax])
      return basicTypes.invalid
  }
}

function checkTypeName(checker: Checker, syntax: Ident | SelectorExpr): Type {
  const operand =
    syntax.kind === 'Ident' ? checkIdentifier(checker, syntax, true) : checkSelector(checker, syntax, true)
  if (operand.mode === Mode.Type || operand.mode === Mode.Unknown) return operand.type
  if (operand.mode === Mode.NoValue) report(checker, operand, 'NotAType', message`${operand} used as type`)
  else if (!operand.isInvalid) report(checker, operand, 'NotAType', message`${operand} is not a type`)
  return basicTypes.invalid
}

function checkMapType(checker: Checker, syntax: MapSyntax): Type {
  const key = checkValueType(checker, syntax.key)
  const type = new MapType(key, checkValueType(checker, syntax.value))
  if (key.kind === 'Basic') return type
  checker.later(() => {
    if (isComparable(key)) return
    const hint = isTypeParam(key) ? ' (missing comparable constraint)' : ''
    report(checker, syntax.key, 'IncomparableMapKey', message`invalid map key type ${key}${hint}`)
  })
  return type
}

function checkChannelType(checker: Checker, syntax: ChanType): Type {
  return new Chan(syntax.dir, checkValueType(checker, syntax.value))
}
