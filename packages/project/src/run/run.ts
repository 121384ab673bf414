// One run of a job over packages: who does which when.
import type { PackageNode } from '@gotc/loader'
import type { Runner } from '../equipment'
import type { QuestionOptions } from '../options'
import { type Executor, failedOutcome, outcomeOf } from './executor'
import { Pace } from './pace'
import { Pool } from './pool'
import type { Api, Job, Outcome, Task } from './protocol'
import { Schedule, type Slot } from './schedule'

/** A smaller package is done before a preview of its API would be. */
const LEAST_BYTES_TO_PREVIEW = 100_000

/** Checking declarations alone takes about this share of the time. */
const DEPENDENCY_SHARE = 0.3

/** What a snapshot adds to a run: the outcomes that outlast it. */
export interface Memory {
  isImported(node: PackageNode): boolean
  /** Is asked once the package's imports are done. */
  recall(node: PackageNode): Outcome | undefined
  remember(node: PackageNode, outcome: Outcome): void
}

export interface RunOptions extends QuestionOptions {
  readonly runner: Runner | undefined
  readonly memory?: Memory
  /** Whether an idle thread may work out an API ahead of its package's bodies. See {@link Run.misled}. */
  readonly previews?: boolean
}

/** The outcomes are the same for any number of threads. */
export class Run {
  /**
   * The shortcut that went wrong, if one did, which ends the run and makes its outcomes void. A lazy dependency may prove
   * to be broken, and a syntax error in a body can hide declarations that a preview, which skips bodies, did see.
   */
  misled: 'previews' | 'laziness' | undefined
  private readonly schedule: Schedule
  private readonly slots: ReadonlyMap<string, Slot>
  private readonly pool: Pool
  private readonly pace: Pace
  private readonly outcomes = new Map<Slot, Outcome>()
  private readonly running = new Set<Slot>()
  /** Packages whose preview was asked for, and its answer if that came before the full one. */
  private readonly previews = new Map<Slot, Api | undefined>()
  private readonly retried = new Set<Slot>()
  /** What other threads have said, for this one to act on when it is its turn. */
  private readonly news: (() => void)[] = []
  private readonly bytes = { total: 0, done: 0, computed: 0 }
  /** Whether the packages may not fit in memory, so that this thread, which must report that, checks none. */
  private readonly isolates: boolean
  private threadsStarted = false

  /** Each of `nodes` comes after those it imports, and the executor has the APIs of all other imports. */
  constructor(
    nodes: readonly PackageNode[],
    private readonly executor: Executor,
    private readonly options: RunOptions,
  ) {
    const { graph, pass, table, lazy } = executor.workplace
    const { runner, signal } = options
    this.schedule = new Schedule(nodes, (node) => (runner ? weigh(node, runner, pass.job) : 1))
    this.slots = new Map(this.schedule.slots.map((slot) => [slot.node.id, slot]))
    for (const { weight } of this.schedule.slots) this.bytes.total += weight
    const largest = this.schedule.slots.reduce((most, { weight }) => Math.max(most, weight), 0)
    this.isolates = runner?.mayExhaustMemory?.(largest, this.bytes.total) ?? false
    this.pace = new Pace(signal)
    this.pool = new Pool(runner, { graph, job: pass.job, lazy: lazy?.sources }, table.apis, {
      ready: this.pace.wake,
      finished: (task, outcome) => this.news.push(() => this.accept(task, outcome)),
      died: (task, reason, isFinal) => {
        this.news.push(() => this.recover(task, reason, isFinal))
        this.pace.wake()
      },
    })
  }

  /** The outcome for each of the nodes. */
  async finish(): Promise<Outcome[]> {
    const mayRecall = Boolean(this.executor.workplace.store || this.options.memory)
    try {
      // Where results may be known already, threads are started only once some prove not to be.
      if (!mayRecall || this.isolates || typeof this.options.runner?.threads === 'number')
        this.considerThreads(this.bytes.total)
      this.executor.worksAlone = !mayRecall && !this.threadsStarted
      while (!this.isDone) {
        await this.pace.breathe()
        for (const act of this.news.splice(0)) act()
        // While this thread checks, it cannot hand out work, so it checks only when there is no other.
        if (this.pool.size > 0) await this.keepThreadsBusy()
        else if (!this.isDone) this.workHere()
      }
      return this.schedule.slots.map((slot) => this.outcomes.get(slot) as Outcome)
    } finally {
      this.pool.close()
    }
  }

  private get isDone(): boolean {
    return this.outcomes.size === this.slots.size || this.misled !== undefined
  }

  private workHere(): void {
    const slot = this.schedule.take()
    if (!slot) throw new Error('the package graph has a cycle')
    const task = this.taskFor(slot, false)
    const outcome = this.options.memory?.recall(slot.node) ?? this.executor.run(slot.node, task)
    this.accept(task, outcome)
    const { total, done, computed } = this.bytes
    // What is left will be unknown about as often as what is done.
    if (!outcome.recalled && !this.executor.worksAlone) this.considerThreads(((total - done) * computed) / done)
  }

  private async keepThreadsBusy(): Promise<void> {
    const { memory } = this.options
    while (this.pool.hasIdleThread) {
      const ready = this.schedule.take()
      const slot = ready ?? this.bestToPreview()
      if (!slot) break
      const task = this.taskFor(slot, !ready)
      const recalled = memory?.recall(slot.node)
      if (recalled) {
        this.accept(task, recalled)
        continue
      }
      if (ready) this.running.add(slot)
      else this.previews.set(slot, undefined)
      this.pool.assign({ ...task, contents: memory && this.executor.read(slot.node) })
    }
    if (!this.isDone && this.news.length === 0) await this.pace.sleep()
  }

  /** A package's API is known long before its bodies are checked. A thread with nothing to do works it out. */
  private bestToPreview(): Slot | undefined {
    if (!this.options.previews || !this.executor.workplace.pass.allowsPreview) return undefined
    return [...this.running]
      .filter((slot) => slot.node.root && slot.dependents.length > 0 && slot.weight >= LEAST_BYTES_TO_PREVIEW)
      .filter((slot) => !this.previews.has(slot))
      .sort((a, b) => b.priority - a.priority)[0]
  }

  private taskFor({ node, dependents }: Slot, preview: boolean): Task {
    return { id: node.id, imported: this.options.memory?.isImported(node) ?? dependents.length > 0, preview }
  }

  private accept(task: Task, outcome: Outcome): void {
    const slot = this.slots.get(task.id) as Slot
    if (outcome.misled) this.misled = 'laziness'
    if (task.preview) {
      if (this.outcomes.has(slot) || !outcome.api) return
      this.previews.set(slot, outcome.api)
      this.publish(slot, outcome.api)
      return
    }
    this.options.memory?.remember(slot.node, outcome)
    const preview = this.previews.get(slot)
    if (!preview) this.publish(slot, outcome.api)
    else if (preview.fingerprints.exact !== outcome.api?.fingerprints.exact) this.misled ??= 'previews'
    this.outcomes.set(slot, outcome)
    this.running.delete(slot)
    this.bytes.done += slot.weight
    if (!outcome.recalled) this.bytes.computed += slot.weight
    this.options.onProgress?.(this.outcomes.size, this.slots.size, task.id)
  }

  private publish(slot: Slot, api: Api | undefined): void {
    if (api) this.executor.workplace.table.add(slot.node, api)
    this.schedule.release(slot)
  }

  /** The package gets one more try on a new thread. A thread that died with no task would only die again. */
  private recover(task: Task | undefined, reason: string, isFinal: boolean): void {
    if (!task) return
    this.pool.grow(this.isolates)
    if (task.preview) return
    const slot = this.slots.get(task.id) as Slot
    if (isFinal) {
      this.accept(
        task,
        outcomeOf({ kind: 'environment', message: `cannot check package ${slot.node.path}: ${reason}` }),
      )
    } else if (this.retried.has(slot)) {
      this.accept(task, failedOutcome(slot.node, `its worker thread died twice (${reason})`))
    } else {
      this.retried.add(slot)
      this.running.delete(slot)
      this.schedule.offer(slot)
    }
  }

  private considerThreads(bytesAhead: number): void {
    const { threads = 1 } = this.options.runner ?? {}
    if (this.threadsStarted) return
    const wanted = typeof threads === 'number' ? threads : threads(bytesAhead)
    const count = Math.min(wanted, this.slots.size - this.outcomes.size)
    if (count < (this.isolates ? 1 : 2)) return
    this.threadsStarted = true
    for (let started = 0; started < count; started++) this.pool.grow(this.isolates)
  }
}

function weigh({ files, root }: PackageNode, runner: Runner, job: Job): number {
  const bytes = files.reduce((total, file) => total + runner.sizeOf(file), 1)
  return root || job.build ? bytes : bytes * DEPENDENCY_SHARE
}
