// For gotc's own packages. This is not API, and may change in any release.

export { lookupIgnoringCase } from './lookup/lookup'
export { unknownOwner } from './lookup/unknown-members'
export { isPointerToInterface, pointerToInterfaceReason, whyMethodsMissing } from './relations/missing-method'
export { mayBeIdentical } from './sets/identical'
export { allBasic, commonUnderlying, everyUnderlying, hasNil, isOpaque, specificTypes } from './sets/specific-types'
export { termsOverlap } from './sets/term-list'
export { termsOfUnion } from './sets/type-set'
