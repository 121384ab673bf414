import type { Failure, GraphOptions, LoadedGraph, MissingModule } from '@gotc/loader'
import { type Header, messageOf, moduleKey, reloadGraph } from '@gotc/loader/internal'
import { type Codec, portableCodec } from './codec'
import { installModule } from './install'
import { ProxyClient } from './proxy/client'
import type { Fetch } from './proxy/fetch'
import type { Patience } from './proxy/request'
import type { ProxySettings } from './proxy/settings'
import type { ModuleStore } from './store'

/** Where modules come from and where they go. `nodeSource` of `@gotc/download/node` describes this machine. */
export interface Source {
  readonly fetch: Fetch
  readonly store: ModuleStore
  readonly proxies?: ProxySettings
  readonly codec?: Codec
}

/** Choices for {@link download}. */
export interface DownloadOptions extends GraphOptions, Source {
  /** How many modules are fetched at a time. The default is 16. */
  readonly concurrency?: number
  readonly patience?: Partial<Patience>
  readonly signal?: AbortSignal
  onProgress?(progress: DownloadProgress): void
}

/** How far a download has come. `total` grows, as each module may import others. */
export interface DownloadProgress {
  readonly done: number
  readonly total: number
  /** How many bytes have arrived. */
  readonly bytes: number
  /** The module that was last heard of, as `path@version`. */
  readonly latest: string
}

/** What {@link download} did. */
export interface DownloadResult {
  /** The packages, with all that could be fetched. To check them, use the file system of `store.mount`. */
  readonly graph: LoadedGraph
  /** What was added to the store. */
  readonly downloaded: readonly MissingModule[]
  /** Why modules could not be fetched or were refused. Those that fail alike share one. The graph has its own. */
  readonly failures: readonly Failure[]
}

const DEFAULT_CONCURRENCY = 16
const MODULES_NAMED_IN_A_FAILURE = 3

/**
 * Fetches the modules that the packages of `patterns` need and the host lacks, verifies them against go.sum, and adds
 * them to the store. What a module imports is known only when it is there, so this loads and fetches by turns.
 *
 * @throws The reason of `signal`, once that is aborted.
 */
export async function download(patterns: readonly string[], options: DownloadOptions): Promise<DownloadResult> {
  const { store, signal, codec = portableCodec, concurrency = DEFAULT_CONCURRENCY } = options
  const progress = { done: 0, total: 0, bytes: 0, latest: '' }
  const tell = (module: MissingModule, bytes: number, done: number): void => {
    Object.assign(progress, { bytes: progress.bytes + bytes, done: progress.done + done, latest: moduleKey(module) })
    options.onProgress?.({ ...progress })
  }
  const client = new ProxyClient(options, (module, bytes) => tell(module, bytes, 0))
  const host = store.mount(options)
  const headers = new Map<string, Header>()
  const tried = new Set<string>()
  const downloaded: MissingModule[] = []
  const refused = new Map<string, string>()

  for (;;) {
    const graph = reloadGraph(patterns, host, headers)
    const wanted = graph.missing.filter((module) => !refused.has(moduleKey(module)) && !tried.has(wishOf(module)))
    if (wanted.length === 0) return { graph, downloaded, failures: failuresOf(refused) }
    progress.total += wanted.length
    await inParallel(wanted, concurrency, async (module) => {
      signal?.throwIfAborted()
      tried.add(wishOf(module))
      try {
        await installModule(module, client, codec, store)
        downloaded.push(module)
      } catch (error) {
        signal?.throwIfAborted()
        refused.set(moduleKey(module), messageOf(error))
      }
      tell(module, 0, 1)
    })
  }
}

function wishOf(module: MissingModule): string {
  return `${moduleKey(module)} ${module.needs}`
}

async function inParallel<Item>(
  items: readonly Item[],
  width: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = items.values()
  const lane = async (): Promise<void> => {
    for (const item of queue) await work(item)
  }
  // Every lane must have stopped before an abort is passed on.
  const lanes = await Promise.allSettled(Array.from({ length: Math.max(1, Math.min(width, items.length)) }, lane))
  for (const outcome of lanes) if (outcome.status === 'rejected') throw outcome.reason
}

function failuresOf(refused: ReadonlyMap<string, string>): Failure[] {
  const byCause = new Map<string, string[]>()
  for (const [module, cause] of [...refused].sort()) byCause.set(cause, [...(byCause.get(cause) ?? []), module])
  return [...byCause].map(([cause, modules]) => {
    const others = modules.length - MODULES_NAMED_IN_A_FAILURE
    const names = modules.slice(0, MODULES_NAMED_IN_A_FAILURE).join(', ') + (others > 0 ? ` and ${others} more` : '')
    return { kind: 'module', message: `cannot download ${names}: ${cause}` }
  })
}
