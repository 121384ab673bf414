// A worker thread: answers what the project in the main thread sends, one message at a time.
import { parentPort, workerData } from 'node:worker_threads'
import { diskFileSystem } from '@gotc/loader/node'
import { threadServer } from '@gotc/project'
import { type AnalyzerChoice, chooseAnalyzers } from '../analyzers/choose'
import { passOutputOn } from '../analyzers/output'
import { digestOf } from '../cache/digest'
import type { CacheSettings } from '../cache/settings'
import { DiskStore } from '../cache/store'

/** From this a worker makes what cannot be sent to it. */
export interface WorkerData {
  readonly cache: CacheSettings | undefined
  readonly analyzers: AnalyzerChoice | undefined
}

export async function serve(): Promise<void> {
  const { cache, analyzers }: WorkerData = workerData
  if (analyzers?.modules?.length) passOutputOn()
  const answer = threadServer({
    fileSystem: diskFileSystem(),
    store: cache && new DiskStore(cache),
    digest: digestOf,
    analyzers: analyzers && (await chooseAnalyzers(analyzers)),
  })
  parentPort?.on('message', (message) => parentPort?.postMessage(answer(message)))
}
