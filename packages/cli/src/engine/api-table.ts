import { decodePackage, encodePackage, fingerprintInput } from '@gotc/exportdata'
import type { PackageGraph, PackageNode } from '@gotc/loader'
import { stdlibImporter } from '@gotc/stdlib'
import { type Importer, type ImportFailure, type Package, unsafePackage } from '@gotc/types'
import { digestOf, digestOfParts } from '../cache/digest'
import type { Api, Fingerprints, LocalApi } from './protocol'
import { importedIds } from './schedule'

/**
 * The APIs that one thread has been given. Where export data is made at all, even a package that was checked in this
 * thread is imported from it, so that all packages of a run refer to one copy of each.
 */
export class ApiTable {
  readonly stdlib: Importer
  /** Gives the packages of the graph by id. */
  readonly dependencies: Importer = { import: (id) => this.open(id) }
  private readonly nodes: ReadonlyMap<string, PackageNode>
  private readonly apis = new Map<string, Api>()
  private readonly keptFacts = new Map<string, Uint8Array | undefined>()
  private readonly opened = new Map<string, Package>()

  constructor({ packages, build }: PackageGraph) {
    this.nodes = new Map(packages.map((node) => [node.id, node]))
    this.stdlib = stdlibImporter({ goos: build.goos, goarch: build.goarch })
  }

  add(api: Api): void {
    this.apis.set(api.id, api)
  }

  /** Hands a package to its importers as it is, in a run that has no use for export data. */
  keep(id: string, pkg: Package, facts: Uint8Array | undefined): void {
    this.opened.set(id, pkg)
    this.keptFacts.set(id, facts)
  }

  factsOf(id: string): Uint8Array | undefined {
    return this.apis.get(id)?.facts ?? this.keptFacts.get(id)
  }

  /** Stands for all that `node` can see through its imports. */
  fingerprintsOfImports(node: PackageNode): Fingerprints {
    const imports = importedIds(node).map((id) => this.apis.get(id)?.fingerprints)
    return {
      declarations: digestOfParts(imports.map((fingerprints) => fingerprints?.declarations)),
      exact: digestOfParts(imports.map((fingerprints) => fingerprints?.exact)),
    }
  }

  /** Export data names the types of other packages without describing them, so their fingerprints count too. */
  link(node: PackageNode, { exportData, facts, fingerprints: own }: LocalApi): Api {
    const imports = this.fingerprintsOfImports(node)
    const fingerprints = {
      declarations: digestOfParts(own.declarations, imports.declarations),
      exact: digestOfParts(own.exact, imports.exact),
    }
    return { id: node.id, exportData, facts, fingerprints }
  }

  private open(id: string): Package | ImportFailure {
    if (id === unsafePackage.path) return unsafePackage
    const known = this.opened.get(id)
    if (known) return known
    const api = this.apis.get(id)
    if (!api) return { reason: `package ${id} could not be checked` }
    const forTest = this.nodes.get(id)?.forTest
    const pkg = decodePackage(api.exportData, { importer: { import: (path) => this.openMentioned(path, forTest) } })
    this.opened.set(id, pkg)
    return pkg
  }

  /** Export data mentions a package by path. Within the tests of a package, that means its variant for those tests. */
  private openMentioned(path: string, forTest: string | undefined): Package | ImportFailure {
    const variant = `${path} [${forTest}.test]`
    if (forTest !== undefined && this.nodes.has(variant)) return this.open(variant)
    return this.nodes.has(path) ? this.open(path) : this.stdlib.import(path)
  }
}

export function localApiOf(pkg: Package, facts: Uint8Array | undefined): LocalApi {
  const exportData = encodePackage(pkg)
  const ofFacts = facts && digestOf(facts)
  const fingerprints = {
    declarations: digestOfParts(digestOf(fingerprintInput(exportData)), ofFacts),
    exact: digestOfParts(digestOf(exportData), ofFacts),
  }
  return { exportData, facts, fingerprints }
}
