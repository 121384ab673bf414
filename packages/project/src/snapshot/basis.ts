import type { PackageNode } from '@gotc/loader'
import { type Files, sameVersion, type Version } from '../files/files'
import { filesOf } from '../files/package-files'
import type { Imports } from '../run/dependency'

/** All that the check of a package depends on, beside the settings. Snapshots share a result if they share this. */
export interface Basis {
  readonly node: PackageNode
  /** Of each of its files. */
  readonly versions: readonly Version[]
  readonly imports: Imports
}

export function basisOf(node: PackageNode, files: Files, imports: Imports): Basis {
  return { node, versions: files.versionsOf(filesOf(node)), imports }
}

export function haveSameFiles(a: Basis, b: Basis): boolean {
  return a.node === b.node && a.versions.every((version, index) => sameVersion(version, b.versions[index]))
}
