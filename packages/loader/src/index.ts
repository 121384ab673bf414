export type { BuildEvidence, BuildRules, Examination, PackageCheck, Refusal } from './build-rules'
export type { Problem } from './catalog/package-sources'
export { checkGraph } from './checking/check-graph'
export {
  type CheckedPackage,
  type CheckGraphOptions,
  type CheckPackageOptions,
  checkPackage,
  type Depth,
  type FileText,
} from './checking/check-package'
export type { PackageDiagnostic } from './checking/diagnostics'
export type { Failure } from './failure'
export type { DirectoryEntry, FileContent, FileSystem, PathStyle } from './files/file-system'
export { type MemoryEntry, memoryFileSystem } from './files/memory'
export { loadGraph } from './graph/load-graph'
export type {
  Build,
  Coverage,
  Import,
  LeftOut,
  LoadedGraph,
  PackageGraph,
  PackageNode,
} from './graph/package-graph'
export { type LoadOptions, type LoadResult, load } from './load'
export { moduleHosts } from './module-hosts'
export type { AssumedModule } from './modules/loose-tree'
export type { MissingModule, ModulePart } from './modules/missing'
export type { Module } from './modules/module'
export type { Environment, Exclusion, GraphOptions, Host } from './options'
