import type { Runner, Thread } from '../equipment'
import type { Assignment, Outcome, Setup, Task } from './protocol'

export interface PoolListener {
  /** A thread has become idle. */
  ready(): void
  finished(task: Task, outcome: Outcome): void
  /** A thread is gone, and with it `task` if it had one. */
  died(task: Task | undefined, reason: string, isFinal: boolean): void
}

interface Member {
  thread: Thread | undefined
  /** How many of the APIs it has been sent. */
  known: number
  task: Task | undefined
}

/** The other threads of one run. */
export class Pool {
  private readonly members = new Set<Member>()
  private readonly idle = new Set<Member>()

  /** `apis` grows during the run. Each thread gets what is new to it along with its next task. */
  constructor(
    private readonly runner: Runner | undefined,
    private readonly setup: Setup,
    private readonly apis: Assignment['newApis'],
    private readonly listener: PoolListener,
  ) {}

  /** How many threads are alive, including those that are still starting. */
  get size(): number {
    return this.members.size
  }

  get hasIdleThread(): boolean {
    return this.idle.size > 0
  }

  /** Starts one more thread, if there is one to be had. */
  grow(isolated: boolean): void {
    const member: Member = { thread: undefined, known: 0, task: undefined }
    member.thread = this.runner?.spawn(
      {
        answered: (message) => this.receive(member, message),
        died: (reason, isFinal = false) => this.bury(member, reason, isFinal),
      },
      isolated,
    )
    if (!member.thread) return
    this.members.add(member)
    member.thread.post(this.setup)
  }

  /** Gives a task to an idle thread. */
  assign(task: Task): void {
    const [member] = this.idle
    this.idle.delete(member)
    const assignment: Assignment = { task, newApis: this.apis.slice(member.known) }
    member.known = this.apis.length
    member.task = task
    member.thread?.post(assignment)
  }

  close(): void {
    const members = [...this.members]
    this.members.clear()
    this.idle.clear()
    for (const { thread } of members) thread?.stop()
  }

  private receive(member: Member, message: unknown): void {
    if (!this.members.has(member)) return
    const { task } = member
    member.task = undefined
    this.idle.add(member)
    if (task) this.listener.finished(task, message as Outcome)
    this.listener.ready()
  }

  private bury(member: Member, reason: string, isFinal: boolean): void {
    this.idle.delete(member)
    if (this.members.delete(member)) this.listener.died(member.task, reason, isFinal)
  }
}
