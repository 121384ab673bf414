// One run of a job over a graph: who does which package when.
import { statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import type { PackageNode } from '@gotc/loader'
import { Pool } from './pool'
import type { Api, Outcome, Setup, Task } from './protocol'
import { createRunner, failedOutcome, type Runner } from './runner'
import { Schedule, type Slot } from './schedule'
import { threadsFor } from './tuning'

/** A smaller package is done before a preview of its API would be. */
const LEAST_BYTES_TO_PREVIEW = 100_000

export interface RunOptions {
  /** How many threads check. By default it follows from the amount of work and the number of cores. */
  readonly jobs: number | undefined
  onProgress(done: number, total: number, latest: string): void
}

/** The outcome for each package, in the order of the graph. It is the same for any number of threads. */
export async function runGraph(setup: Setup, options: RunOptions): Promise<Outcome[]> {
  const first = new Run(setup, await createRunner(setup), options, true)
  const outcomes = await first.finish()
  // A syntax error in a body can hide declarations that a preview, which skips bodies, did see.
  return first.misled ? new Run(setup, await createRunner(setup), options, false).finish() : outcomes
}

class Run {
  private readonly schedule: Schedule
  private readonly pool: Pool
  private readonly outcomes: Outcome[] = []
  private readonly apis: Api[] = []
  /** How many of `apis` the main thread's runner has. */
  private known = 0
  private done = 0
  private readonly running = new Set<Slot>()
  /** Packages whose preview was asked for, and its answer if that came before the full one. */
  private readonly previews = new Map<Slot, Api | undefined>()
  private readonly retried = new Set<Slot>()
  private readonly cores = availableParallelism()
  private workersStarted = false
  private readonly bytes = { total: 0, done: 0, computed: 0 }
  private wake = (): void => {}
  /** Whether importers were given a preview that differs from the true API. */
  misled = false

  constructor(
    setup: Setup,
    private readonly runner: Runner,
    private readonly options: RunOptions,
    private readonly mayPreview: boolean,
  ) {
    this.schedule = new Schedule(setup.graph.packages, options.jobs === 1 ? () => 1 : weigh)
    for (const { weight } of this.schedule.slots) this.bytes.total += weight
    this.pool = new Pool(setup, this.apis, {
      ready: () => this.wake(),
      finished: (task, outcome) => this.accept(task, outcome),
      died: (task, reason) => this.recover(task, reason),
    })
    if (options.jobs !== undefined) this.startWorkers(options.jobs)
    else if (!setup.cache) this.considerWorkers(this.bytes.total)
    runner.worksAlone = !setup.cache && !this.workersStarted
  }

  async finish(): Promise<Outcome[]> {
    while (this.done < this.schedule.slots.length) {
      // While the main thread checks, it cannot hand out work, so it checks only when there is no worker.
      if (this.pool.size === 0) {
        this.workInMainThread()
      } else {
        this.keepWorkersBusy()
        await new Promise<void>((resolve) => {
          this.wake = resolve
        })
      }
    }
    this.pool.close()
    return this.outcomes
  }

  private workInMainThread(): void {
    const slot = this.schedule.take()
    if (!slot) throw new Error('the package graph has a cycle')
    for (; this.known < this.apis.length; this.known++) this.runner.learn(this.apis[this.known])
    const task = taskFor(slot, false)
    const outcome = this.runner.run(task)
    this.accept(task, outcome)
    const { total, done, computed } = this.bytes
    // What is left will miss the cache about as often as what is done.
    if (!outcome.cached && this.options.jobs === undefined && !this.runner.worksAlone)
      this.considerWorkers(((total - done) * computed) / done)
  }

  private keepWorkersBusy(): void {
    while (this.pool.hasIdleWorker) {
      const ready = this.schedule.take()
      const slot = ready ?? this.bestToPreview()
      if (!slot) return
      if (ready) this.running.add(slot)
      else this.previews.set(slot, undefined)
      this.pool.assign(taskFor(slot, !ready))
    }
  }

  /** A package's API is known long before its bodies are checked. A worker with nothing to do works it out. */
  private bestToPreview(): Slot | undefined {
    if (!this.mayPreview || !this.runner.pass.allowsPreview) return undefined
    return [...this.running]
      .filter((slot) => slot.node.root && slot.dependents.length > 0 && slot.weight >= LEAST_BYTES_TO_PREVIEW)
      .filter((slot) => !this.previews.has(slot))
      .sort((a, b) => b.priority - a.priority)[0]
  }

  private accept(task: Task, outcome: Outcome): void {
    const slot = this.schedule.slots[task.index]
    if (task.preview) {
      if (this.outcomes[task.index] || !outcome.api) return
      this.previews.set(slot, outcome.api)
      this.publish(slot, outcome.api)
      return
    }
    const preview = this.previews.get(slot)
    if (!preview) this.publish(slot, outcome.api)
    else if (preview.fingerprints.exact !== outcome.api?.fingerprints.exact) this.misled = true
    this.outcomes[task.index] = outcome
    this.running.delete(slot)
    this.bytes.done += slot.weight
    if (!outcome.cached) this.bytes.computed += slot.weight
    this.options.onProgress(++this.done, this.schedule.slots.length, slot.node.id)
  }

  private publish(slot: Slot, api: Api | undefined): void {
    if (api) this.apis.push(api)
    this.schedule.release(slot)
  }

  /** The package gets one more try on a new worker. A worker that died with no task would only die again. */
  private recover(task: Task | undefined, reason: string): void {
    if (task) this.pool.grow()
    if (task && !task.preview) {
      const slot = this.schedule.slots[task.index]
      if (this.retried.has(slot)) {
        this.accept(task, failedOutcome(slot.node, `its worker thread died twice (${reason})`))
      } else {
        this.retried.add(slot)
        this.running.delete(slot)
        this.schedule.offer(slot)
      }
    }
    this.wake()
  }

  private considerWorkers(bytesAhead: number): void {
    this.startWorkers(threadsFor(bytesAhead, this.cores))
  }

  private startWorkers(wanted: number): void {
    const count = Math.min(wanted, this.schedule.slots.length - this.done)
    if (this.workersStarted || count < 2) return
    this.workersStarted = true
    for (let started = 0; started < count; started++) this.pool.grow()
  }
}

function taskFor({ index, dependents }: Slot, preview: boolean): Task {
  return { index, imported: dependents.length > 0, preview }
}

/** Checking declarations alone takes about this share of the time. */
const DEPENDENCY_SHARE = 0.3

function weigh({ files, root }: PackageNode): number {
  let bytes = 1
  for (const file of files) {
    try {
      bytes += statSync(file).size
    } catch {
      // It is standard input, or the task will report it.
    }
  }
  return root ? bytes : bytes * DEPENDENCY_SHARE
}
