// Files do not depend on one another, so each thread, the main one too, takes the next until none is left.
import { parentPort, Worker } from 'node:worker_threads'
import { messageOf } from '../../exit'
import { formatFile, type Job, type Outcome } from './format-file'

export interface Queue {
  readonly job: Job
  readonly files: readonly string[]
  /** Its one element, which the threads share, counts the files that are taken. */
  readonly taken: Int32Array
}

type Deliver = (index: number, outcome: Outcome) => void

/** Gives the outcome of each file. */
export async function formatFiles(job: Job, files: readonly string[], threads: number): Promise<Outcome[]> {
  const queue: Queue = { job, files, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) }
  const outcomes = new Map<number, Outcome>()
  const deliver: Deliver = (index, outcome) => outcomes.set(index, outcome)
  const workers = Array.from({ length: Math.min(threads, files.length) - 1 }, () => runWorker(queue, deliver))
  workThrough(queue, deliver)
  const [reason = 'it ended'] = (await Promise.all(workers)).flat()
  return files.map((_, index) => outcomes.get(index) ?? { kind: 'failed', reason: `its thread failed: ${reason}` })
}

/** The whole life of a worker. */
export function serveQueue(queue: Queue): void {
  workThrough(queue, (index, outcome) => parentPort?.postMessage([index, outcome]))
}

function workThrough({ job, files, taken }: Queue, deliver: Deliver): void {
  for (let index = Atomics.add(taken, 0, 1); index < files.length; index = Atomics.add(taken, 0, 1)) {
    deliver(index, formatFile(job, files[index]))
  }
}

/** Gives the worker's errors when it has ended. If it cannot start, the other threads do its share. */
async function runWorker(queue: Queue, deliver: Deliver): Promise<string[]> {
  const errors: string[] = []
  try {
    const worker = new Worker(__filename, { workerData: { formatQueue: queue }, stdout: true, stderr: true })
    worker.on('message', ([index, outcome]: Parameters<Deliver>) => deliver(index, outcome))
    worker.on('error', (error) => errors.push(messageOf(error)))
    await new Promise((resolve) => worker.on('exit', resolve))
  } catch {
    return []
  }
  return errors
}
