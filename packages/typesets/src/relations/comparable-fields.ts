/** The `comparablefields` experiment: a type may hold interfaces and satisfy `comparable`, but may not be one. */
import { isInterface, isTypeParam, type Type } from '@gotc/types'
import { because, type Reason } from '../reason'
import { isComparable } from '../sets/comparable'
import { specificTypes } from '../sets/specific-types'

/** For a type that is not strictly comparable; `null` if it satisfies `comparable` all the same. */
export function whyNotComparableByFields(type: Type): Reason | null {
  if (isInterface(type))
    return because`${type} does not satisfy comparable (it is an interface, and comparablefields is on)`
  const members = isTypeParam(type) ? specificTypes(type) : [type]
  return members.length > 0 && members.every(isComparable) ? null : because`${type} does not satisfy comparable`
}
