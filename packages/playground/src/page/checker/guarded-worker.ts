import type { Transport } from '@codemirror/lsp-client'

/** Far more than any real program needs, and short enough to wait for. Loading the worker does not count. */
const TIME_LIMIT_SECONDS = 5

export type ServerWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>

/** Carries messages to the server in a worker, and stops a worker that leaves a request unanswered for too long. */
export class GuardedWorker implements Transport {
  /** Why the worker is gone. Every request is then answered with nothing. */
  failure: string | undefined
  private readonly listeners = new Set<(message: string) => void>()
  private readonly timers = new Map<number, ReturnType<typeof setTimeout>>()

  constructor(
    private readonly worker: ServerWorker,
    private readonly onFailure: (failure: string) => void,
  ) {
    worker.onmessage = ({ data }: MessageEvent<string>): void => this.receive(data)
    worker.onerror = (): void =>
      this.stop('The checker could not be run. Edit the code or reload the page to try again.')
  }

  send(message: string): void {
    const { id, method } = JSON.parse(message)
    if (id !== undefined && method !== undefined && method !== 'initialize') {
      const stalled = `The check was stopped after ${TIME_LIMIT_SECONDS} seconds. Edit the code to try again.`
      this.timers.set(
        id,
        setTimeout(() => this.stop(stalled), TIME_LIMIT_SECONDS * 1000),
      )
    }
    if (this.failure === undefined) this.worker.postMessage(message)
    else this.answerAll()
  }

  subscribe(listener: (message: string) => void): void {
    this.listeners.add(listener)
  }

  unsubscribe(listener: (message: string) => void): void {
    this.listeners.delete(listener)
  }

  private receive(message: string): void {
    const { id, method } = JSON.parse(message)
    if (method === undefined) {
      clearTimeout(this.timers.get(id))
      this.timers.delete(id)
    }
    for (const listener of this.listeners) listener(message)
  }

  private stop(failure: string): void {
    this.failure = failure
    this.worker.terminate()
    this.answerAll()
    this.onFailure(failure)
  }

  private answerAll(): void {
    for (const id of this.timers.keys()) this.receive(JSON.stringify({ jsonrpc: '2.0', id, result: null }))
  }
}
