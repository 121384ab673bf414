import type { Pass } from '@gotc/analysis'
import { minorVersionOf, type Node } from '@gotc/syntax'

/** Whether the file of `node` is at language version go1.`minor` or later. New checks leave older code in peace. */
export function isAtLeast(pass: Pass, node: Node, minor: number): boolean {
  return (minorVersionOf(pass.info.fileVersions.get(pass.fileOf(node)) ?? '') ?? minor) >= minor
}
