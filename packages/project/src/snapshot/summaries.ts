import type { CheckedPackage } from '@gotc/loader'
import type { ObjectPaths, Package } from '@gotc/types'
import { type Basis, haveSameFiles } from './basis'

/**
 * Boils a package down to what is worth keeping once its trees are gone. Summaries are kept by the identity of their
 * summarizer. They should be plain data, since an object or a node would keep its whole package alive.
 */
export type Summarizer<Summary> =
  /** It may note the `position` of any object. */
  | { readonly of: 'api'; summarize(pkg: Package, paths: ObjectPaths): Summary }
  /** It must name the objects of other packages by their paths: the summary outlasts their moves. */
  | { readonly of: 'facts'; summarize(checked: CheckedPackage, paths: ObjectPaths): Summary }

interface Entry {
  readonly basis: Basis
  readonly summary: unknown
}

/** The latest summary of each package, by each summarizer. */
export class Summaries {
  private readonly latest = new Map<string, WeakMap<object, Entry>>()

  recall<Summary>(summarizer: Summarizer<Summary>, basis: Basis): Summary | undefined {
    const entry = this.latest.get(basis.node.id)?.get(summarizer)
    if (!entry || !haveSameFiles(entry.basis, basis)) return undefined
    const [then, now] = [entry.basis.imports, basis.imports]
    const precision = summarizer.of === 'api' ? 'exact' : 'declarations'
    if (!then.isSameAs(now) && then.fingerprints[precision] !== now.fingerprints[precision]) return undefined
    // The old basis would keep old imports alive.
    return this.remember(summarizer, basis, entry.summary as Summary)
  }

  remember<Summary>(summarizer: Summarizer<Summary>, basis: Basis, summary: Summary): Summary {
    const entries = this.latest.get(basis.node.id) ?? new WeakMap<object, Entry>()
    this.latest.set(basis.node.id, entries.set(summarizer, { basis, summary }))
    return summary
  }

  prune(isKept: (id: string) => boolean): void {
    for (const id of this.latest.keys()) if (!isKept(id)) this.latest.delete(id)
  }
}
