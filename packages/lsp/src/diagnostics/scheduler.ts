/** A request that follows an edit, such as for completion, is this close behind it, and goes first. */
const AFTER_EDIT_MS = 2

/** Requests come in bursts. */
const AFTER_REQUEST_MS = 15

/** A pause in typing. */
const IDLE_MS = 200

export interface Chores {
  /** What is wanted after each key. */
  urgent(signal: AbortSignal): Promise<void>
  /** What can wait for a pause. */
  idle(signal: AbortSignal): Promise<void>
  failed(error: unknown): void
}

/**
 * Does the chores after each change, while no request is waiting. A change or a request aborts them between two
 * packages. They then start over, and find what they had finished in the project.
 */
export class Scheduler {
  private due: 'urgent' | 'idle' | undefined
  private requests = 0
  private timer: ReturnType<typeof setTimeout> | undefined
  private running: AbortController | undefined
  private waiting: (() => void)[] = []
  private isStopped = false

  constructor(private readonly chores: Chores) {}

  changed(): void {
    this.due = 'urgent'
    this.restart(AFTER_EDIT_MS)
  }

  /** Holds the chores back until the function that it gives is called. */
  hold(): () => void {
    this.requests++
    this.restart(0)
    return () => {
      this.requests--
      this.restart(AFTER_REQUEST_MS)
    }
  }

  /** Waits until nothing is due. The chores do not wait for a pause meanwhile. */
  settled(): Promise<void> {
    if (this.due === undefined || this.isStopped) return Promise.resolve()
    return new Promise((resolve) => {
      this.waiting.push(resolve)
      if (!this.running) this.restart(0)
    })
  }

  stop(): void {
    this.isStopped = true
    this.restart(0)
    this.release()
  }

  private restart(delay: number): void {
    clearTimeout(this.timer)
    this.running?.abort()
    this.running = undefined
    if (this.due === undefined || this.requests > 0 || this.isStopped) return
    const awaitsPause = this.due === 'idle' && this.waiting.length === 0
    this.timer = setTimeout(() => this.run(), awaitsPause ? IDLE_MS : delay)
  }

  private async run(): Promise<void> {
    const { due } = this
    if (due === undefined) return
    this.running = new AbortController()
    const { signal } = this.running
    try {
      await this.chores[due](signal)
    } catch (error) {
      if (!signal.aborted) this.chores.failed(error)
    }
    if (signal.aborted) return
    this.running = undefined
    this.due = due === 'urgent' ? 'idle' : undefined
    if (this.due) this.restart(0)
    else this.release()
  }

  private release(): void {
    for (const resolve of this.waiting.splice(0)) resolve()
  }
}
