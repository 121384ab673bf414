/** The exit statuses of every command. */
export const Exit = {
  clean: 0,
  diagnostics: 1,
  failure: 2,
} as const

export type ExitStatus = (typeof Exit)[keyof typeof Exit]

/** The job cannot be done, for a reason that the user can put right. The message is one line. */
export class UsageError extends Error {
  override readonly name = 'UsageError'
}

/** Goes by the name, since each bundle has a class of its own. */
export function isUsageError(error: unknown): error is UsageError {
  return error instanceof Error && error.name === 'UsageError'
}

/** A gotc.json cannot be used. */
export class ConfigError extends UsageError {
  constructor(
    message: string,
    readonly configFile: string,
  ) {
    super(message)
  }
}

export function isConfigError(error: unknown): error is ConfigError {
  return isUsageError(error) && 'configFile' in error
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The code of a failed system call, such as `ENOENT`. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Has a signal wait for the event loop to turn, and for `tidy`, before it ends the process. Gives a function that undoes
 * this.
 */
export function onStopSignal(tidy?: () => void): () => void {
  const release = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop)
  }
  const stop = (signal: NodeJS.Signals): void => {
    release()
    tidy?.()
    process.kill(process.pid, signal)
  }
  for (const signal of STOP_SIGNALS) process.on(signal, stop)
  return release
}
