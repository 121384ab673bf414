import type { Answers, Question, Range, Reply, Request } from '../service/protocol'
import type { Workspace } from '../workspace/workspace'

/** Far more than any real program needs, and short enough to wait for. Loading the worker does not count. */
const TIME_LIMIT_SECONDS = 5

/** An answer, why there is none, or neither if a newer question of the same kind took its place. */
export interface Outcome<Answer> {
  readonly answer?: Answer
  readonly failure?: string
}

interface Job {
  readonly request: Request
  readonly settle: (outcome: Outcome<Answers[Question]>) => void
}

/** Puts questions to the worker one at a time, and replaces a worker that takes too long. */
export class CheckerClient {
  private worker: Worker | undefined
  private isReady = false
  private readonly waiting = new Map<Question, Job>()
  private running: Job | undefined
  private timer: ReturnType<typeof setTimeout> | undefined
  /** Asking about this code again would only stall again. */
  private stalled: { readonly workspace: Workspace; readonly failure: string } | undefined

  ask<Kind extends Question>(question: Kind, workspace: Workspace, range: Range): Promise<Outcome<Answers[Kind]>> {
    return new Promise((resolve) => {
      this.waiting.get(question)?.settle({})
      // The worker answers the question that it was asked, which the type of a message cannot say.
      this.waiting.set(question, { request: { question, workspace, range }, settle: resolve as Job['settle'] })
      this.startNext()
    })
  }

  private startNext(): void {
    for (const [question, job] of this.waiting) {
      if (job.request.workspace === this.stalled?.workspace) {
        this.waiting.delete(question)
        job.settle({ failure: this.stalled.failure })
        continue
      }
      this.worker ??= this.startWorker()
      if (!this.isReady || this.running) return
      this.waiting.delete(question)
      this.running = job
      this.timer = setTimeout(() => this.stop(job), TIME_LIMIT_SECONDS * 1000)
      this.worker.postMessage(job.request)
    }
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('../service/worker.ts', import.meta.url), { type: 'module' })
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if (data.kind === 'ready') this.isReady = true
      else if (data.kind === 'answer') this.finish({ answer: data.answer })
      else this.finish({ failure: `The checker failed, which is a bug in gotc: ${data.message}` })
      this.startNext()
    }
    worker.onerror = (): void => {
      const outcome = { failure: 'The checker could not be run. Edit the code or reload the page to try again.' }
      this.discardWorker()
      this.finish(outcome)
      for (const job of this.waiting.values()) job.settle(outcome)
      this.waiting.clear()
    }
    return worker
  }

  private finish(outcome: Outcome<Answers[Question]>): void {
    clearTimeout(this.timer)
    this.running?.settle(outcome)
    this.running = undefined
  }

  private stop({ request }: Job): void {
    const failure = `The check was stopped after ${TIME_LIMIT_SECONDS} seconds. Edit the code to try again.`
    this.stalled = { workspace: request.workspace, failure }
    this.discardWorker()
    this.finish({ failure })
    this.startNext()
  }

  private discardWorker(): void {
    this.worker?.terminate()
    this.worker = undefined
    this.isReady = false
  }
}
