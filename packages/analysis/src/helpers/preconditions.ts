/** What an analyzer asks before it applies a rule. */
import { minorVersionOf, type Node } from '@gotc/syntax'
import type { Pass } from '../analyzer'

/** Whether the package imports `path` itself. A value of that package's types can still reach one that does not. */
export function importsPackage(pass: Pass, path: string): boolean {
  return pass.package.imports.some((imported) => imported.path === path)
}

/** Whether the file of `node` is at language version go1.`minor` or later. With no version, it is at the latest. */
export function isAtLeast(pass: Pass, node: Node, minor: number): boolean {
  return (minorVersionOf(pass.info.fileVersions.get(pass.fileOf(node)) ?? '') ?? minor) >= minor
}
