export { infer } from './infer'
export type {
  InferenceArgument,
  InferenceFailure,
  InferenceProblem,
  InferenceResult,
  InferenceSolution,
} from './problem'
