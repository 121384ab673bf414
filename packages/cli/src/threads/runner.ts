import { statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Runner, Thread, ThreadListener } from '@gotc/project'
import { messageOf } from '../exit'
import { threadsFor } from './tuning'
import type { WorkerData } from './worker'

/** Twice V8's default, since a syntax tree lives as long as the check of its package. */
const YOUNG_GENERATION_MB = 96

/** @param jobs How many threads check. By default it follows from the amount of work and the number of cores. */
export function workerRunner(jobs: number | undefined, workerData: WorkerData): Runner | undefined {
  if (jobs === 1) return undefined
  const cores = availableParallelism()
  return {
    threads: jobs ?? ((bytes) => threadsFor(bytes, cores)),
    sizeOf,
    spawn: (listener) => spawn(workerData, listener),
  }
}

function spawn(workerData: WorkerData, listener: ThreadListener): Thread | undefined {
  let worker: Worker
  try {
    worker = new Worker(__filename, {
      workerData,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
      // Workers print nothing, or write it themselves, and joining their streams to the process's takes time.
      stdout: true,
      stderr: true,
    })
  } catch {
    return undefined
  }
  worker.on('message', listener.answered)
  worker.on('error', (error) => listener.died(messageOf(error)))
  worker.on('exit', (status) => listener.died(`it ended with status ${status}`))
  return { post: (message) => worker.postMessage(message), stop: () => void worker.terminate() }
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size
  } catch {
    // It is standard input, or the check will report it.
    return 0
  }
}
