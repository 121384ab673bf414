// For gotc's own packages. This is not API, and may change in any release.

export { optionTypeOf } from './driver/options'
export { agreementAmong } from './ignores/silence'
