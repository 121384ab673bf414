export type { Failure } from './failure'
export type { DirectoryEntry, FileContent, FileSystem, PathStyle } from './files/file-system'
export type { Build, Import, Module, PackageGraph, PackageNode, Problem } from './graph/package-graph'
export type { Environment, GraphOptions, Host } from './options'
