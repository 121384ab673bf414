// For gotc's own packages. This is not API, and may change in any release.

export { UNDETERMINED } from './constant'
export { type ConstantKey, constantKey } from './identity'
export { floatFromParts, stringFromParts } from './parts'
export { stringFromCodePoint } from './string-values'
export type { Concatenation, Rope } from './strings/rope'
