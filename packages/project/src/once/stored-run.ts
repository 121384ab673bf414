// The latest run of a request, in the store. Most of it is the graph and what was read for that, which an edit to code
// leaves as it is. So such an edit stores only an amendment.
import type { LoadedGraph } from '@gotc/loader'
import type { Digester, Store } from '../equipment'
import type { Report } from '../reports/report'
import type { Inputs } from './inputs'

/** What `checkOnce` found. */
export interface CheckedOnce {
  readonly graph: LoadedGraph
  readonly report: Report
}

export interface WholeRun extends CheckedOnce {
  readonly inputs: Inputs
  /** What the rules of the build read for their conclusion, which each run draws anew. */
  readonly evidence: Inputs
}

export interface StoredRun extends WholeRun {
  readonly original: Original
}

/** The run that was stored whole. Another process may replace it, so an amendment names it by its stamp. */
interface Original extends WholeRun {
  readonly stamp: number
}

interface Amendment extends Pick<WholeRun, 'report' | 'evidence'> {
  readonly stamp: number
  /** Those that differ from the original's. */
  readonly sources: Inputs['sources']
}

export function readRun(store: Store, key: string, digest: Digester): StoredRun | undefined {
  const original = store.get(key) as Original | undefined
  if (!original) return undefined
  const amendment = store.get(amendmentKey(key, digest)) as Amendment | undefined
  if (amendment?.stamp !== original.stamp) return { ...original, original }
  const sources = new Map(original.inputs.sources)
  for (const [path, reading] of amendment.sources) sources.set(path, reading)
  const { report, evidence } = amendment
  return { graph: original.graph, report, evidence, inputs: { ...original.inputs, sources }, original }
}

/** @param earlier A run with the same graph. */
export function writeRun(store: Store, key: string, digest: Digester, run: WholeRun, earlier?: StoredRun): void {
  if (!earlier) {
    store.set(key, { ...run, stamp: Math.random() } satisfies Original)
    return
  }
  const { stamp, inputs } = earlier.original
  const sources: Inputs['sources'] = new Map()
  for (const [path, reading] of run.inputs.sources)
    if (inputs.sources.get(path)?.[1] !== reading[1]) sources.set(path, reading)
  const { report, evidence } = run
  store.set(amendmentKey(key, digest), { stamp, report, evidence, sources } satisfies Amendment)
}

function amendmentKey(key: string, digest: Digester): string {
  return digest(JSON.stringify(['amendment', key]))
}
