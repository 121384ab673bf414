/**
 * A type is comparable if `==` compiles on it, and strictly comparable if `==` cannot panic either:
 * it neither is nor holds an interface.
 */

import {
  BasicKind,
  type Interface,
  isTypeParam,
  type TupleConstraint,
  type Type,
  type UnderlyingType,
} from '@gotc/types'
import { tupleConstraintOf } from '@gotc/types/internal'
import { because, NO_REASON, type Reason } from '../reason'
import { typeSetOf } from './type-set'

/** Whether values of the type can be compared with `==`. */
export function isComparable(type: Type): boolean {
  return decide(type, false, null)
}

/** Whether values of the type can be compared with `==` without risk of a panic. */
export function isStrictlyComparable(type: Type): boolean {
  return decide(type, true, null)
}

/** `null` if the type is comparable. */
export function whyNotComparable(type: Type): Reason | null {
  if (isComparable(type)) return null
  const { underlying } = type
  switch (underlying.kind) {
    case 'Struct':
    case 'TupleType': {
      const culprit = underlying.fields.find((field) => !isComparable(field.type))
      const what = underlying.kind === 'Struct' ? 'struct' : 'tuple'
      return culprit === undefined ? NO_REASON : because`${what} containing ${culprit.type} cannot be compared`
    }
    case 'Array':
      return because`${type} cannot be compared`
    case 'Interface':
      return typeSetOf(underlying).terms.isEmpty ? because`empty type set` : because`incomparable types in type set`
    default:
      return NO_REASON
  }
}

/** `entered` holds the constraints whose terms are being examined, since a term may mention its own type parameter. */
function decide(root: Type, strict: boolean, entered: Set<Type> | null): boolean {
  let pending: Type[] | null = null
  let seen: Set<UnderlyingType> | null = null
  let isSettled = true
  for (let type: Type | undefined = root; type !== undefined; type = pending?.pop()) {
    const underlying: UnderlyingType = type.underlying
    switch (underlying.kind) {
      case 'Basic':
        if (underlying.basicKind === BasicKind.UntypedNil) return false
        // A type whose declaration is under way looks invalid for now.
        if (underlying.basicKind === BasicKind.Invalid) isSettled = false
        break
      case 'Pointer':
      case 'Chan':
        break
      case 'Struct':
      case 'TupleType':
      case 'Array':
        if (!strict && underlying.kind === 'Struct' && underlying.isKnownComparable) break
        seen ??= new Set()
        pending ??= []
        if (seen.has(underlying)) break
        seen.add(underlying)
        if (underlying.kind === 'Array') pending.push(underlying.element)
        else for (const field of underlying.fields) pending.push(field.type)
        break
      case 'Interface': {
        if (!strict && !isTypeParam(type)) break
        isSettled = false
        if (!isEveryMemberStrict(type, underlying, entered ?? new Set())) return false
        break
      }
      default:
        return false
    }
  }
  if (isSettled && seen !== null) for (const part of seen) if (part.kind === 'Struct') part.isKnownComparable = true
  return true
}

function isEveryMemberStrict(type: Type, underlying: Interface, entered: Set<Type>): boolean {
  const tuple = tupleConstraintOf(type)
  if (entered.has(tuple ?? underlying)) return true
  entered.add(tuple ?? underlying)
  const isStrict = (member: Type): boolean => decide(member, true, entered)
  if (tuple !== undefined) return isEveryTupleComparable(tuple, isStrict)
  const { terms, requiresComparable, isPartial } = typeSetOf(underlying)
  return requiresComparable || isPartial || (terms.terms.length > 0 && terms.terms.every((term) => isStrict(term.type)))
}

/** Under `tuples`: whether `==` is safe on every tuple that the constraint admits, given the judge of one component's constraint. */
function isEveryTupleComparable({ types }: TupleConstraint, isSafe: (type: Type) => boolean): boolean {
  return types.every((type) => (type.kind === 'TupleConstraint' ? isEveryTupleComparable(type, isSafe) : isSafe(type)))
}
