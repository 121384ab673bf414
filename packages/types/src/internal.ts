// For gotc's own packages. This is not API, and may change in any release.

export { derive } from './experiments/derived'
export { tupleConstraintOf } from './experiments/tuples'
export { InstantiationLimitError } from './generics/context'
export { mentionsAny, occurringIn } from './generics/occurrences'
export { copyTypeParam } from './generics/substitution'
export { denotes } from './objects/names'
export type { LazyObjects } from './objects/scope'
export { isPackageLevel, originOf } from './paths/object-paths'
export { MAX_TYPE_STRING_LENGTH } from './printing/type-string'
export { componentTypes, partsOf } from './types/components'
export { asTypeParam, isGeneric, isNamedType, isUntyped, widerUntyped } from './types/predicates'
