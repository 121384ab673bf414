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
export { convertible, whyNotConvertible } from './relations/convertible'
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
export { isComparable, isStrictlyComparable, whyNotComparable } from './sets/comparable'
export { type IdentityOptions, identical } from './sets/identical'
export { coreType, specificTerms } from './sets/specific-types'
export { TermList } from './sets/term-list'
export { MAX_UNION_TERMS, TypeSet, typeSetOf } from './sets/type-set'
export { TermSetError, termSet } from './term-set'
export { hashType, TypeMap } from './type-map'
