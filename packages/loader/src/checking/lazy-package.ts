import { LazyPackage } from '@gotc/checker/internal'
import { type File, parseFile } from '@gotc/syntax'
import { Package } from '@gotc/types'
import type { Build, PackageNode } from '../graph/package-graph'
import { checkerOptions, type Surroundings } from './checker-options'
import { nameCacheFor } from './parse'

const AS_NEEDED = { deferSignatures: true, deferFunctionBodies: true, skipVariableElements: true, comments: false }

export interface LazyPackageOptions extends Surroundings {
  /** Gives `undefined` for a file that is not to be had. */
  read(path: string): Uint8Array | undefined
  /** Is called at any sign that the package is broken. From then on, it may differ from what `checkPackage` gives. */
  onFault(): void
}

/** A package of the graph that is parsed and checked only as far as its importers look into it. */
export function lazyPackage(node: PackageNode, build: Build, options: LazyPackageOptions): LazyPackage {
  const { read, onFault, experiments } = options
  const settings = { ...checkerOptions(node, build, options), onDiagnostic: onFault }
  const pkg = new Package(node.path, node.name)
  pkg.goVersion = node.goVersion ?? ''
  pkg.deferImports(() =>
    node.imports.map(({ path }) => settings.importer?.import(path)).filter((it) => it instanceof Package),
  )
  const parseAll = (): File[] => {
    const parseOptions = { ...AS_NEEDED, nameCache: nameCacheFor(node.files), experiments }
    const files = node.files.map((path) => parseFile(path, read(path) ?? '', parseOptions))
    if (files.some(({ errors }) => errors.length > 0)) onFault()
    return files
  }
  return new LazyPackage(pkg, parseAll, settings)
}
