export { infer, traceInference } from './infer'
export type {
  InferenceArgument,
  InferenceFailure,
  InferenceProblem,
  InferenceResult,
  InferenceSolution,
} from './problem'
export type { Binding, BindingSource, EquationSource, InferenceStep, InferenceTrace, TracedEquation } from './trace'
export type { MatchingMode } from './unifier'
export { type UnifyOptions, unify } from './unify'
