import type { ChildProcess, Serializable } from 'node:child_process'
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Runner, Thread, ThreadListener } from '@gotc/project'
import { codeOf, messageOf } from '../exit'
import { mayExhaustHeap, outOfMemory, sizeOf } from '../memory/heap'
import { supervise } from '../memory/supervise'
import { threadsFor, tuneForWorkers } from './tuning'
import type { WorkerData } from './worker'

/** Twice V8's default, since a syntax tree lives as long as the check of its package. */
const YOUNG_GENERATION_MB = 96

/** @param jobs How many threads check. By default it follows from the amount of work and the number of cores. */
export function workerRunner(jobs: number | undefined, workerData: WorkerData): Runner {
  const cores = availableParallelism()
  return {
    threads: jobs ?? ((bytes) => threadsFor(bytes, cores)),
    sizeOf,
    mayExhaustMemory: (largest, total) => mayExhaustHeap(largest, total, workerData.analyzers ? 'facts' : 'check'),
    spawn(listener, isolated): Thread | undefined {
      tuneForWorkers()
      try {
        return (isolated ? spawnProcess : spawnWorker)(workerData, listener)
      } catch {
        return undefined
      }
    },
  }
}

function spawnWorker(workerData: WorkerData, listener: ThreadListener): Thread {
  const worker = new Worker(__filename, {
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    // Workers print nothing, or write it themselves, and joining their streams to the process's takes time.
    stdout: true,
    stderr: true,
  })
  worker.on('message', listener.answered)
  worker.on('error', (error) => {
    const isOutOfMemory = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
    listener.died(isOutOfMemory ? outOfMemory() : messageOf(error), isOutOfMemory)
  })
  worker.on('exit', (status) => listener.died(`it ended with status ${status}`))
  return { post: (message) => worker.postMessage(message), stop: () => void worker.terminate() }
}

/** Node can stop a worker whose heap fills by degrees, but one large allocation in it still aborts the whole process. */
function spawnProcess(workerData: WorkerData, listener: ThreadListener): Thread {
  // An import would have every worker thread load Node's network modules.
  const child: ChildProcess = createRequire(__filename)('node:child_process').fork(__filename, {
    env: { ...process.env, GOTC_APART: 'worker' },
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    serialization: 'advanced',
  })
  // If a message cannot be sent, the end of the process will tell why.
  const post = (message: unknown): void => void child.send(message as Serializable, () => {})
  post(workerData)
  child.on('message', listener.answered)
  supervise(child).then(({ status, isOutOfMemory }) =>
    listener.died(isOutOfMemory ? outOfMemory() : `it ended with status ${status}`, isOutOfMemory),
  )
  return { post, stop: () => void child.kill('SIGKILL') }
}
