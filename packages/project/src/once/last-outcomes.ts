// What the last run of a request made of each package. Unlike an entry that is keyed by contents, it shows how an import
// has changed, so a package that does not mention the changed names need not be checked again.
import type { PackageNode } from '@gotc/loader'
import { importedIds } from '@gotc/loader/internal'
import { filesOf } from '../files/package-files'
import { type Executor, outlastsMoves } from '../run/executor'
import type { Outcome, Product, SourceDigest } from '../run/protocol'
import type { Memory } from '../run/run'
import { changedNames, mayUse } from './changed-names'
import type { Difference } from './inputs'

interface Precedent {
  /** A digest of the package's node and files. */
  readonly basis: string
  readonly imports: ReadonlyMap<string, string | undefined>
  readonly exactImports: string
  readonly product: Product
}

/** By the id of the package. */
export type Precedents = ReadonlyMap<string, Precedent>

export class LastOutcomes implements Memory {
  /** What the next run may go by. */
  readonly current = new Map<string, Precedent>()
  private readonly imported: ReadonlySet<string>
  /** For each package whose API has changed in no other way, below it included, the names that it has changed in. */
  private readonly changes = new Map<string, readonly string[]>()

  constructor(
    private readonly last: Precedents,
    private readonly difference: Difference,
    private readonly executor: Executor,
  ) {
    this.imported = new Set(executor.workplace.graph.packages.flatMap(importedIds))
  }

  isImported({ id }: PackageNode): boolean {
    return this.imported.has(id)
  }

  recall(node: PackageNode): Outcome | undefined {
    const precedent = this.last.get(node.id)
    if (!precedent) return undefined
    const sources = filesOf(node).map(this.difference.unchanged)
    if (!sources.every((source) => source !== undefined) || precedent.basis !== this.basisOf(node, sources))
      return undefined
    const names = this.changesBelow(node, precedent)
    const { product, exactImports } = precedent
    const holds =
      names !== undefined &&
      outlastsMoves(product, exactImports, this.executor.workplace.table.importsOf(node)) &&
      (names.length === 0 || !mayUse(names, this.executor.read(node)))
    return holds ? { ...product, sources, recalled: true } : undefined
  }

  remember(node: PackageNode, { sources, recalled, misled, ...product }: Outcome): void {
    if (product.failures.length > 0) return
    const imports = this.executor.workplace.table.importsOf(node)
    this.current.set(node.id, {
      basis: this.basisOf(node, sources),
      imports: imports.eachFingerprint,
      exactImports: imports.fingerprints.exact,
      product,
    })
    const precedent = this.last.get(node.id)
    const [before, after] = [precedent?.product.api, product.api]
    const names =
      precedent && before && after && this.changesBelow(node, precedent) && changedNames(before, after, imports)
    if (names) this.changes.set(node.id, names)
  }

  /** The names in which the imports differ from the last run's, or `undefined` if they differ in more than that. */
  private changesBelow(node: PackageNode, precedent: Precedent): string[] | undefined {
    const names: (readonly string[])[] = []
    for (const [id, fingerprint] of this.executor.workplace.table.importsOf(node).eachFingerprint) {
      const changed = precedent.imports.get(id) === fingerprint ? [] : this.changes.get(id)
      if (!changed) return undefined
      names.push(changed)
    }
    return names.flat()
  }

  private basisOf(node: PackageNode, sources: readonly SourceDigest[]): string {
    const digests = sources.map(([, , digest]) => digest)
    return this.executor.workplace.table.digest(JSON.stringify([node, this.isImported(node), digests]))
  }
}
