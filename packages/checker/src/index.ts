export { check } from './check'
export { type EvaluateOptions, type Evaluation, evaluate } from './evaluate/evaluate'
export { type Explainable, explain } from './explain/explain'
export type {
  ExplainedBinding,
  ExplainedInstance,
  ExplainedInstantiation,
  ExplainedMethod,
  ExplainedProblem,
  ExplainedStep,
  ExplainedTypeSet,
  Explanation,
} from './explain/explanation'
export type { LineAndColumn } from './explain/locate'
export { explanationText } from './explain/text'
export type { ErrorCode } from './facts/codes'
export type { Diagnostic, Note, Place } from './facts/diagnostic'
export { type ExpressionMode, Info, type Initializer, type Instance, type TypeAndValue } from './facts/info'
export type { CheckOptions, CheckResult } from './options'
export {
  checkIncrementally,
  type IncrementalCheck,
  type IncrementalCheckOptions,
} from './recheck/incremental-check'
export { EXPERIMENTS } from './state/experiments'
export { flaggedExperiments, type VerifyFailure, type VerifyOptions, verify } from './verify/verify'
