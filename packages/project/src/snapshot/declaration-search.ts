// From an object, which may be of another snapshot or from export data, to the file that declares it now.
import type { PackageNode } from '@gotc/loader'
import type { File } from '@gotc/syntax'
import { type GoObject, objectAt } from '@gotc/types'
import type { QuestionOptions } from '../options'
import { type Declaration, declarationIn } from './declaration'
import { standardSourceOf } from './standard-source'
import type { Workings } from './workings'

export async function declarationOf(
  workings: Workings,
  object: GoObject,
  options: QuestionOptions,
): Promise<Declaration | undefined> {
  if (object.package === null) return undefined
  const { trees, objectPaths } = workings.heritage
  const tree = treeOf(object, trees.get(object.package) ?? [])
  if (tree && tree.text === workings.text(tree.fileName)) return declarationIn(tree, object)
  const path = objectPaths.of(object)
  if (path === undefined) return undefined
  for (const node of sourcesOf(workings, object.package.path)) {
    const { package: pkg, files } = (await workings.open(node, options)).declarations(workings.setting)
    const current = pkg && objectAt(pkg, path)
    const file = current && treeOf(current, files)
    if (file) return declarationIn(file, current)
  }
  return undefined
}

/** The packages with an import path. What only its tests declare is in a later one. */
function sourcesOf({ graph, heritage, options }: Workings, path: string): readonly PackageNode[] {
  const nodes = graph.packages.filter((node) => node.path === path)
  if (nodes.length > 0) return nodes.sort((a, b) => a.files.length - b.files.length)
  const { standardSources } = heritage
  if (!standardSources.has(path)) standardSources.set(path, standardSourceOf(path, options))
  return [standardSources.get(path) ?? []].flat()
}

/** Which of the trees of its package declares an object. */
function treeOf({ file, pos }: GoObject, trees: readonly File[]): File | undefined {
  const name = pos < 0 ? undefined : file?.position(pos, { adjusted: false }).file
  return trees.find(({ fileName }) => fileName === name)
}
