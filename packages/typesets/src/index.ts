export { type InstantiateOptions, instantiate, TypeArgumentError } from './instantiate'
export { type LookupResult, lookupFieldOrMethod } from './lookup/lookup'
export { lookupSelection } from './lookup/lookup-selection'
export { declaredMembers } from './lookup/members'
export { type MethodSelection, MethodSet, methodSet } from './lookup/method-set'
export { Selection, type SelectionKind } from './lookup/selection'
export { selectionString } from './lookup/selection-string'
export type { Reason } from './reason'
export { assertable } from './relations/assertable'
export { type AssignmentFailure, assignable, whyNotAssignable } from './relations/assignable'
export { isComparable, isStrictlyComparable, whyNotComparable } from './relations/comparable'
export { convertible, whyNotConvertible } from './relations/convertible'
export { type IdentityOptions, identical } from './relations/identical'
export {
  implementsInterface,
  satisfies,
  whyNotAssertable,
  whyNotImplemented,
  whyNotSatisfied,
} from './relations/implements'
export { type MethodMismatch, type MissingMethodOptions, missingMethod } from './relations/missing-method'
export { missingMethods } from './relations/missing-methods'
export type { LanguageRules } from './relations/rules'
export { coreType, specificTerms } from './terms/specific-types'
export { TermList } from './terms/term-list'
export { TermSetError, termSet } from './terms/term-set'
export { MAX_UNION_TERMS, TypeSet, typeSetOf } from './terms/type-set'
export { hashType, TypeMap } from './type-map'
