import type { PackageNode } from '@gotc/loader'
import { importedIds } from '@gotc/loader/internal'
import type { Importer, Package } from '@gotc/types'
import type { Digester } from '../equipment'
import { type Dependency, Imports, linked } from './dependency'
import type { Api, Fingerprints } from './protocol'

/** The latest form of each package, which tables share so that it is decoded once. */
export type LinkedApis = Map<string, { readonly api: Api; readonly dependency: Dependency }>

/**
 * The APIs of one graph that one thread has. Where export data is made at all, even a package that was checked in this
 * thread is imported from it, so that all packages refer to one copy of each.
 */
export class ApiTable {
  /** What has been added, in order. */
  readonly apis: (readonly [id: string, api: Api])[] = []
  private readonly dependencies = new Map<string, Dependency>()
  private readonly imports = new Map<PackageNode, Imports>()

  constructor(
    readonly stdlib: Importer,
    readonly digest: Digester,
    private readonly latest: LinkedApis = new Map(),
  ) {}

  /** Every package that `node` imports must have been dealt with. */
  importsOf(node: PackageNode): Imports {
    let imports = this.imports.get(node)
    if (!imports) {
      const ids = importedIds(node)
      const direct = ids.map((id) => this.dependencies.get(id))
      const usesEmbedded =
        direct.some((dependency) => dependency?.imports.embedded) ||
        node.imports.some(({ kind }) => kind === 'embedded')
      imports = new Imports(ids, direct, usesEmbedded ? this.stdlib : undefined, this.digest)
      this.imports.set(node, imports)
    }
    return imports
  }

  /** The first API that a package is given stays. */
  add(node: PackageNode, api: Api): void {
    if (this.dependencies.has(node.id)) return
    const imports = this.importsOf(node)
    let latest = this.latest.get(node.id)
    if (latest?.api.fingerprints.exact !== api.fingerprints.exact || !latest.dependency.imports.isSameAs(imports)) {
      latest = { api, dependency: linked(node.path, api, imports, this.digest) }
      this.latest.set(node.id, latest)
    }
    this.dependencies.set(node.id, latest.dependency)
    this.apis.push([node.id, api])
  }

  /** Hands a package to its importers as it is, with no export data between. */
  keep(node: PackageNode, pkg: Package, facts: Uint8Array | undefined, fingerprints?: Fingerprints): void {
    const imports = this.importsOf(node)
    this.dependencies.set(node.id, { path: node.path, imports, facts, fingerprints, open: () => pkg })
  }
}
