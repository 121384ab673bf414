// A worker, as a thread or a process: answers what the project in the main thread sends, one message at a time.
import { on } from 'node:events'
import { parentPort, workerData } from 'node:worker_threads'
import { diskFileSystem } from '@gotc/loader/node'
import { threadServer } from '@gotc/project'
import { type AnalyzerChoice, chooseAnalyzers } from '../analyzers/choose'
import { passOutputOn } from '../analyzers/output'
import { loadBuildRules } from '../build/load'
import { digestOf } from '../cache/digest'
import type { CacheSettings } from '../cache/settings'
import { DiskStore } from '../cache/store'
import { tuneCompiler } from './tuning'

type Answerer = (message: unknown) => unknown

/** From this a worker makes what cannot be sent to it. */
export interface WorkerData {
  readonly cache: CacheSettings | undefined
  readonly analyzers: AnalyzerChoice | undefined
  readonly build: boolean
}

export async function serve(): Promise<void> {
  const answer = await answererFor(workerData)
  parentPort?.on('message', (message) => parentPort?.postMessage(answer(message)))
}

/** A process gets its {@link WorkerData} as the first message. */
export async function serveAsProcess(): Promise<void> {
  tuneCompiler()
  process.on('disconnect', () => process.exit())
  let answer: Answerer | undefined
  for await (const [message] of on(process, 'message')) {
    if (answer) process.send?.(answer(message))
    else answer = await answererFor(message)
  }
}

async function answererFor({ cache, analyzers, build }: WorkerData): Promise<Answerer> {
  if (analyzers?.modules?.length) passOutputOn()
  return threadServer({
    fileSystem: diskFileSystem(),
    store: cache && new DiskStore(cache),
    digest: digestOf,
    analyzers: analyzers && (await chooseAnalyzers(analyzers)),
    buildRules: build ? await loadBuildRules() : undefined,
  })
}
