/** Work goes on for about this long before timers and messages get their turn. */
const SLICE_MS = 20

/** Lets long work share its thread, and ends it when it is no longer wanted. */
export class Pace {
  private sliceEnd = Date.now() + SLICE_MS
  private resume = (): void => {}

  constructor(private readonly signal: AbortSignal | undefined) {}

  /** @throws The reason of the signal, once it is aborted. */
  async breathe(): Promise<void> {
    if (Date.now() >= this.sliceEnd) {
      await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve))
      this.sliceEnd = Date.now() + SLICE_MS
    }
    this.signal?.throwIfAborted()
  }

  /** Waits for `wake`, or for the signal. */
  async sleep(): Promise<void> {
    this.signal?.throwIfAborted()
    this.signal?.addEventListener('abort', this.wake)
    await new Promise<void>((resolve) => {
      this.resume = resolve
    })
    this.signal?.removeEventListener('abort', this.wake)
  }

  readonly wake = (): void => this.resume()
}
