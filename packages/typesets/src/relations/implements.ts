/** A type implements an interface if it is in its type set. Satisfying a constraint is looser about `comparable`. */

import { basicTypes, type Interface, isValid, type Type } from '@gotc/types'
import { because, type Reason } from '../reason'
import { isComparable, isStrictlyComparable } from '../sets/comparable'
import { identical, mayBeIdentical } from '../sets/identical'
import { typeSetOf } from '../sets/type-set'
import { whyNotComparableByFields } from './comparable-fields'
import { isPointerToInterface, pointerToInterfaceReason, whyMethodsMissing } from './missing-method'
import { LATEST, type LanguageRules } from './rules'
import { whyNotTupleOf } from './tuple-constraints'

/** Whether `type` implements the interface `target`. */
export function implementsInterface(type: Type, target: Type): boolean {
  return whyNotImplemented(type, target) === null
}

/** Whether `type` may be the argument for a type parameter with that constraint. */
export function satisfies(type: Type, constraint: Type, rules: LanguageRules = LATEST): boolean {
  return whyNotSatisfied(type, constraint, rules) === null
}

/** `null` if `type` implements `target`. */
export function whyNotImplemented(type: Type, target: Type): Reason | null {
  return whyNotInTypeSet(type, target, null)
}

/** `null` if `type` satisfies `constraint`. */
export function whyNotSatisfied(type: Type, constraint: Type, rules: LanguageRules = LATEST): Reason | null {
  if (constraint.kind === 'TupleConstraint') return whyNotTupleOf(type, constraint, rules)
  return whyNotInTypeSet(type, constraint, rules)
}

/** `constraintRules` is `null` where implementing is asked for. */
function whyNotInTypeSet(type: Type, target: Type, constraintRules: LanguageRules | null): Reason | null {
  const own = type.underlying
  const wanted = target.underlying
  if (!isValid(own) || !isValid(wanted) || (own.kind === 'Pointer' && !isValid(own.element.underlying))) return null
  if (wanted === basicTypes.unknown) return null
  const verb = constraintRules === null ? 'implement' : 'satisfy'
  if (wanted.kind !== 'Interface') {
    const detail = isPointerToInterface(wanted)
      ? pointerToInterfaceReason(target)
      : because`${target} is not an interface`
    return because`${type} does not ${verb} ${target} (${detail})`
  }

  // Of interfaces that embed each other, the one asked first gets all their methods.
  const isOwnEmpty = own.kind === 'Interface' && typeSetOf(own).terms.isEmpty
  const typeSet = typeSetOf(wanted)
  if (typeSet.isAll) return null
  // The empty set is a subset of every set, and no other set is a subset of it.
  if (isOwnEmpty) return null
  if (typeSet.terms.isEmpty) return because`cannot ${verb} ${target} (empty type set)`

  const methods = whyMethodsMissing(type, wanted)
  if (methods !== null) return because`${type} does not ${verb} ${target} ${methods}`
  if (typeSet.isMethodSet || (own.kind === 'Interface' && typeSetOf(own).isPartial)) return null
  if (own.kind === 'Interface') {
    if (!typeSetOf(own).terms.isSubsetOf(typeSet.terms, mayBeIdentical))
      return because`${type} does not ${verb} ${target}`
  } else if (!typeSet.terms.includes(type)) {
    return because`${type} does not ${verb} ${target} (${whyNotAmongTerms(type, target, wanted)})`
  }

  if (!typeSet.requiresComparable || isStrictlyComparable(type)) return null
  if (constraintRules?.comparableFields) return whyNotComparableByFields(type)
  if (constraintRules === null || !isComparable(type)) return because`${type} does not ${verb} comparable`
  return constraintRules.minorVersion >= 20 ? null : because`${type} to ${verb} comparable requires go1.20 or later`
}

function whyNotAmongTerms(type: Type, target: Type, wanted: Interface): Reason {
  const { terms } = typeSetOf(wanted)
  const nearMiss = terms.terms.find((term) => !term.tilde && identical(term.type, type.underlying))
  if (nearMiss !== undefined) return because`possibly missing ~ for ${nearMiss.type} in ${target}`
  if (mentions(wanted, type))
    return because`${target} mentions ${type}, but ${type} is not in the type set of ${target}`
  return because`${type} missing in ${String(terms)}`
}

/** Whether `type` is written among the elements of `constraint`. Interfaces that it only names do not count. */
function mentions(constraint: Type, type: Type): boolean {
  const elements = new Set([constraint])
  for (const element of elements) {
    if (element.kind === 'Interface') for (const embedded of element.embeddeds) elements.add(embedded)
    else if (element.kind === 'Union') for (const term of element.terms) elements.add(term.type)
    else if (identical(element, type)) return true
  }
  return false
}

/** Why no value of the interface type `source` can hold a `target`, or `null` if one can. */
export function whyNotAssertable(source: Type, target: Type): Reason | null {
  return target.underlying.kind === 'Interface' ? null : whyMethodsMissing(target, source)
}
