import type { CheckOptions } from '@gotc/checker'
import { type Context, type Importer, sizesFor, unsafePackage } from '@gotc/types'
import type { Build, PackageNode } from '../graph/package-graph'

export interface Surroundings {
  readonly dependencies: Importer
  readonly stdlib?: Importer
  readonly context?: Context
  readonly experiments?: readonly string[]
}

/** What the checker must be told of a package's place in its graph. */
export function checkerOptions(node: PackageNode, build: Build, surroundings: Surroundings): CheckOptions {
  return {
    importer: importerFor(node, surroundings),
    goVersion: node.goVersion,
    sizes: sizesFor(build.goarch),
    context: surroundings.context,
    experiments: surroundings.experiments,
    cgo: true,
  }
}

function importerFor(node: PackageNode, { dependencies, stdlib }: Surroundings): Importer {
  const edges = new Map(node.imports.map((edge) => [edge.path, edge]))
  return {
    import(path) {
      if (path === 'unsafe') return unsafePackage
      const edge = edges.get(path)
      switch (edge?.kind) {
        case 'source':
          return dependencies.import(edge.id)
        case 'embedded':
          return stdlib?.import(path) ?? { reason: 'no importer was given for the embedded standard library' }
        case 'broken':
          return { reason: edge.reason, absent: edge.absent }
        case undefined:
          return { reason: 'the file has changed since its imports were read' }
      }
    },
  }
}
