export type { TextEdit } from '@gotc/rewrite'
export { unparen } from '@gotc/syntax'
export type {
  Analyzer,
  Json,
  Option,
  OptionValue,
  OptionValues,
  Pass,
  Range,
  ReportDetails,
  SuggestedFix,
  TextFile,
} from './analyzer'
export { type Block, type ControlFlowGraph, controlFlowGraph } from './control-flow/graph'
export {
  type AnalysisSettings,
  type AnalysisUnit,
  type AnalyzeOptions,
  type AnalyzePackageOptions,
  analyze,
  analyzePackage,
} from './driver/analyze'
export type {
  AnalysisResult,
  AnalyzerDiagnostic,
  AnalyzerFailure,
  PackageAnalysis,
  PackageFacts,
} from './driver/outcome'
export { orderAnalyzers } from './driver/plan'
export type { NamedText } from './driver/text-file'
export { applyFixes, type FixedText } from './fixes'
export { calleeIn, calleeOf } from './helpers/callee'
export { suggestFix, textOf } from './helpers/code'
export { isNamed, isPointerToNamed } from './helpers/named'
export { importsPackage, isAtLeast } from './helpers/preconditions'
export { isPure } from './helpers/pure'
export { type TestOptions, type TestResult, testAnalyzer } from './testing'
