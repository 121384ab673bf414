import { Worker } from 'node:worker_threads'
import { messageOf } from '../exit'
import type { Api, Assignment, Outcome, Setup, Task } from './protocol'

/** Twice V8's default, since a syntax tree lives as long as the check of its package. */
const YOUNG_GENERATION_MB = 96

export interface PoolListener {
  /** A worker has become idle. */
  ready(): void
  finished(task: Task, outcome: Outcome): void
  /** A worker is gone, and with it `task` if it had one. */
  died(task: Task | undefined, reason: string): void
}

interface Member {
  readonly worker: Worker
  /** How many of the published APIs it has been sent. */
  known: number
  task: Task | undefined
}

/** The worker threads of one run. */
export class Pool {
  private readonly members = new Set<Member>()
  private readonly idle = new Set<Member>()

  /** `apis` grows during the run. Each worker gets what is new to it along with its next task. */
  constructor(
    private readonly setup: Setup,
    private readonly apis: readonly Api[],
    private readonly listener: PoolListener,
  ) {}

  /** How many workers are alive, including those that are still starting. */
  get size(): number {
    return this.members.size
  }

  get hasIdleWorker(): boolean {
    return this.idle.size > 0
  }

  /** Starts one more worker, if the system allows it. */
  grow(): void {
    let worker: Worker
    try {
      worker = new Worker(__filename, {
        workerData: this.setup,
        resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
        // Workers print nothing, and joining their streams to the process's takes time.
        stdout: true,
        stderr: true,
      })
    } catch {
      return
    }
    const member: Member = { worker, known: 0, task: undefined }
    this.members.add(member)
    worker.on('message', (message: Outcome | 'ready') => this.receive(member, message))
    worker.on('error', (error) => this.bury(member, messageOf(error)))
    worker.on('exit', (status) => this.bury(member, `it ended with status ${status}`))
  }

  /** Gives a task to an idle worker. */
  assign(task: Task): void {
    const [member] = this.idle
    this.idle.delete(member)
    const assignment: Assignment = { task, newApis: this.apis.slice(member.known) }
    member.known = this.apis.length
    member.task = task
    member.worker.postMessage(assignment)
  }

  close(): void {
    for (const { worker } of this.members) void worker.terminate()
    this.members.clear()
    this.idle.clear()
  }

  private receive(member: Member, message: Outcome | 'ready'): void {
    if (!this.members.has(member)) return
    const { task } = member
    member.task = undefined
    this.idle.add(member)
    if (task && message !== 'ready') this.listener.finished(task, message)
    this.listener.ready()
  }

  private bury(member: Member, reason: string): void {
    this.idle.delete(member)
    if (this.members.delete(member)) this.listener.died(member.task, reason)
  }
}
