export { type BuildResult, checkBuild } from './check-build'
export { buildRules } from './rules'
export type { BuildCode } from './support/refusal'
