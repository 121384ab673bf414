import type { PackageNode } from '@gotc/loader'
import { isText } from '@gotc/loader/internal'

/** Every file that a package's result depends on. `node.files` come first. */
export function filesOf(node: PackageNode): readonly string[] {
  return node.otherFiles ? [...goFilesOf(node), ...otherFilesOf(node)] : goFilesOf(node)
}

/** The files that are checked, and those that would be but for a malformed constraint. */
export function goFilesOf({ files, problems }: PackageNode): readonly string[] {
  return problems.length === 0 ? files : [...files, ...problems.map(({ file }) => file)]
}

/** The files that are read but not checked. */
export function otherFilesOf({ otherFiles = [], ignoredFiles = [] }: PackageNode): string[] {
  return [...otherFiles, ...ignoredFiles].filter(isText)
}
