import type { PackageNode } from '@gotc/loader'
import type { Package } from '@gotc/types'
import type { Runner } from '../equipment'
import type { Files } from '../files/files'
import type { QuestionOptions } from '../options'
import { linked } from '../run/dependency'
import { Executor, outlastsMoves, type Workplace } from '../run/executor'
import type { Outcome } from '../run/protocol'
import { type Memory, Run } from '../run/run'
import { type Basis, basisOf, haveSameFiles } from './basis'
import type { GraphIndex } from './graph-index'

/** The latest outcome for each package, by id, from whichever snapshot had it. */
export type LatestOutcomes = Map<
  string,
  { readonly basis: Basis; readonly imported: boolean; readonly outcome: Outcome }
>

/** What one pass has made of the packages of one snapshot. A package is either settled or not, never half done. */
export class Results implements Memory {
  private readonly settled = new Map<PackageNode, Outcome>()
  private readonly bases = new Map<PackageNode, Basis>()

  constructor(
    private readonly index: GraphIndex,
    private readonly files: Files,
    private readonly workplace: Workplace,
    private readonly runner: Runner | undefined,
    private readonly latest: LatestOutcomes,
  ) {}

  /** The outcome for each of `nodes`. */
  async of(nodes: readonly PackageNode[], options: QuestionOptions): Promise<Outcome[]> {
    const { signal, onProgress } = options
    signal?.throwIfAborted()
    // Most questions find all but a few packages known, and need no schedule for the others.
    const unknown = this.index.closureOf(nodes, this.settled).filter((node) => !this.settleIfKnown(node))
    if (unknown.length > 0) {
      const run = new Run(unknown, new Executor(this.workplace), {
        runner: this.runner,
        memory: this,
        signal,
        onProgress,
      })
      await run.finish()
    }
    return nodes.map((node) => this.settled.get(node) as Outcome)
  }

  /** Settles all that `node` imports. */
  async prepare(node: PackageNode, options: QuestionOptions): Promise<Basis> {
    await this.of(this.index.importsOf(node), options)
    return this.basisOf(node)
  }

  /** A copy of a package from its export data, if it has any, that no importer keeps alive. */
  async decode(node: PackageNode, options: QuestionOptions): Promise<Package | undefined> {
    if (!this.isImported(node)) return undefined
    const [{ api }] = await this.of([node], options)
    return api && linked(node.path, api, this.basisOf(node).imports, this.workplace.table.digest).open()
  }

  isImported(node: PackageNode): boolean {
    return this.index.isImported(node)
  }

  recall(node: PackageNode): Outcome | undefined {
    const settled = this.settled.get(node)
    const latest = this.latest.get(node.id)
    if (settled || !latest || latest.imported !== this.isImported(node)) return settled
    const basis = this.basisOf(node)
    if (!haveSameFiles(latest.basis, basis)) return undefined
    const [then, now] = [latest.basis.imports, basis.imports]
    const holds =
      then.isSameAs(now) ||
      (then.fingerprints.declarations === now.fingerprints.declarations &&
        outlastsMoves(latest.outcome, then.fingerprints.exact, now))
    return holds ? latest.outcome : undefined
  }

  /** Two questions may both have run a package. The first outcome stays. */
  remember(node: PackageNode, given: Outcome): void {
    if (this.settled.has(node)) return
    const outcome = given.recalled ? given : { ...given, recalled: true }
    this.settled.set(node, outcome)
    if (outcome.api) this.workplace.table.add(node, outcome.api)
    // What failed is tried again in the next snapshot.
    if (outcome.failures.length > 0) return
    this.latest.set(node.id, { basis: this.basisOf(node), imported: this.isImported(node), outcome })
  }

  private settleIfKnown(node: PackageNode): boolean {
    const isReady = this.index.importsOf(node).every((imported) => this.settled.has(imported))
    const outcome = isReady ? this.recall(node) : undefined
    if (outcome) this.remember(node, outcome)
    return outcome !== undefined
  }

  private basisOf(node: PackageNode): Basis {
    const basis = this.bases.get(node) ?? basisOf(node, this.files, this.workplace.table.importsOf(node))
    this.bases.set(node, basis)
    return basis
  }
}
