// Files do not depend on one another, so each thread, the main one too, takes the next until none is left.
import { setImmediate } from 'node:timers/promises'
import { parentPort, Worker } from 'node:worker_threads'
import { messageOf } from '../../exit'
import { formatFile, type Job, type Outcome } from './format-file'

export interface Queue {
  readonly job: Job
  readonly files: readonly string[]
  /** Its one element, which the threads share, counts the files that are taken. */
  readonly taken: Int32Array
}

/** How many files of a thread may be waiting for the disk. */
const LANES = 16

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const

type Deliver = (index: number, outcome: Outcome) => void

/** Gives the outcome of each file. */
export async function formatFiles(job: Job, files: readonly string[], threads: number): Promise<Outcome[]> {
  const queue: Queue = { job, files, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) }
  const outcomes = new Map<number, Outcome>()
  const deliver: Deliver = (index, outcome) => outcomes.set(index, outcome)
  const workers = Array.from({ length: Math.min(threads, files.length) - 1 }, () => runWorker(queue, deliver))
  const [errors] = await drainOnSignal(queue, () => Promise.all([Promise.all(workers), workThrough(queue, deliver)]))
  const [reason = 'it ended'] = errors.flat()
  return files.map((_, index) => outcomes.get(index) ?? { kind: 'failed', reason: `its thread failed: ${reason}` })
}

/** The whole life of a worker. */
export function serveQueue(queue: Queue): Promise<void> {
  return workThrough(queue, (index, outcome) => parentPort?.postMessage([index, outcome]))
}

async function workThrough({ job, files, taken }: Queue, deliver: Deliver): Promise<void> {
  const lane = async (): Promise<void> => {
    for (let index = Atomics.add(taken, 0, 1); index < files.length; index = Atomics.add(taken, 0, 1)) {
      deliver(index, await formatFile(job, files[index]))
      // Lets in signals, and the disk's answers.
      await setImmediate()
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane))
}

/** A signal lets the files that are taken be finished, so that none leaves a draft behind, and then has its effect. */
async function drainOnSignal<Result>({ files, taken }: Queue, work: () => Promise<Result>): Promise<Result> {
  let received: NodeJS.Signals | undefined
  const stop = (signal: NodeJS.Signals): void => {
    received = signal
    Atomics.store(taken, 0, files.length)
  }
  for (const signal of STOP_SIGNALS) process.once(signal, stop)
  const result = await work()
  for (const signal of STOP_SIGNALS) process.off(signal, stop)
  if (received) process.kill(process.pid, received)
  return result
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
