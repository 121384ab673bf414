export { checkGraph } from './checking/check-graph'
export {
  type CheckedPackage,
  type CheckGraphOptions,
  type CheckPackageOptions,
  checkPackage,
} from './checking/check-package'
export type { PackageDiagnostic } from './checking/diagnostics'
export type { Failure } from './failure'
export type { DirectoryEntry, FileContent, FileSystem, PathStyle } from './files/file-system'
export { type MemoryEntry, memoryFileSystem } from './files/memory'
export { loadGraph } from './graph/load-graph'
export type { Build, Import, Module, PackageGraph, PackageNode, Problem } from './graph/package-graph'
export { type LoadOptions, type LoadResult, load } from './load'
export type { Environment, GraphOptions, Host } from './options'
