/** What an analyzer asks before it applies a rule. */
import { type File, minorVersionOf, type Node } from '@gotc/syntax'
import type { Pass } from '../analyzer'

/** Whether the package imports `path` itself. A value of that package's types can still reach one that does not. */
export function importsPackage(pass: Pass, path: string): boolean {
  return pass.package.imports.some((imported) => imported.path === path)
}

/** Whether the file of `node` is at language version go1.`minor` or later. With no version, it is at the latest. */
export function isAtLeast(pass: Pass, node: Node, minor: number): boolean {
  const suffices = (file: File): boolean => (minorVersionOf(pass.info.fileVersions.get(file) ?? '') ?? minor) >= minor
  // Finding the file of a node costs more than asking them all, and they seldom differ.
  if (node.kind !== 'File' && new Set(pass.files.map(suffices)).size === 1) return suffices(pass.files[0])
  return suffices(pass.fileOf(node))
}
