/** An action that waits until it has not been asked for in a while. */
export class Debounced {
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly milliseconds: number,
    private readonly action: () => void,
  ) {}

  schedule(): void {
    this.cancel()
    this.timer = setTimeout(() => this.flush(), this.milliseconds)
  }

  /** Runs the action now, if it is waiting. */
  flush(): void {
    if (this.timer === undefined) return
    this.cancel()
    this.action()
  }

  cancel(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }
}
