// For gotc's own packages. This is not API, and may change in any release.

export { compareText } from './compare-text'
export { mustBeType } from './parser/type-declarations'
export { type Braces, closingBraceOf, type LoneBody, parseLoneBody, sourceWithBody } from './reparse'
export { createNameCache } from './scanner/words'
export { type Constraint, isBuildTag, parseConstraint } from './source/build-constraint'
export { isGoVersion } from './source/go-version'
