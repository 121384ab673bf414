import { type GraphOptions, type Import, loadGraph, type PackageNode } from '@gotc/loader'

/**
 * The files in GOROOT of a package of the embedded library, which has no comments. Its imports lead to the embedded
 * library, so that no other package need be read.
 */
export function standardSourceOf(path: string, options: GraphOptions): PackageNode | undefined {
  if (!options.env?.GOROOT) return undefined
  const { packages } = loadGraph([path], { ...options, tests: false, goVersion: undefined, stdlibFromSource: true })
  const node = packages.find((candidate) => candidate.standard && candidate.path === path)
  return node && { ...node, imports: node.imports.map((edge): Import => ({ kind: 'embedded', path: edge.path })) }
}
