// For gotc's own packages. This is not API, and may change in any release.

export { lookupIgnoringCase } from './lookup/lookup'
export { unknownOwner } from './lookup/unknown-members'
export { mayBeIdentical } from './relations/identical'
export { isPointerToInterface, pointerToInterfaceReason, whyMethodsMissing } from './relations/missing-method'
export { allBasic, commonUnderlying, everyUnderlying, hasNil, isOpaque, specificTypes } from './terms/specific-types'
export { termsOverlap } from './terms/term-list'
export { termsOfUnion } from './terms/type-set'
