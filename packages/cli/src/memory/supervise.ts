import type { ChildProcess } from 'node:child_process'
import { onStopSignal } from '../exit'
import { STDERR, write } from '../output/streams'

/** How V8's report of a full heap begins. */
const OBITUARY = /\n?<--- Last few GCs --->|FATAL ERROR: .*out of memory/

export interface Ending {
  /** The exit status, or what else ended it. */
  readonly status: number | string
  readonly isOutOfMemory: boolean
}

/** Waits for a process of gotc's own, and passes on its piped standard error, but for V8's report. It ends with this one. */
export function supervise(child: ChildProcess): Promise<Ending> {
  // Each process adds listeners, and there may be many.
  process.setMaxListeners(0)
  const kill = (): void => void child.kill('SIGKILL')
  const release = onStopSignal(kill)
  process.on('exit', kill)
  let isOutOfMemory = false
  child.stderr?.on('data', (chunk: Buffer) => {
    if (isOutOfMemory) return
    const start = chunk.toString('latin1').search(OBITUARY)
    isOutOfMemory = start >= 0
    write(STDERR, isOutOfMemory ? chunk.subarray(0, start) : chunk)
  })
  return new Promise((resolve) => {
    const end = (status: Ending['status']): void => {
      release()
      process.off('exit', kill)
      resolve({ status, isOutOfMemory })
    }
    child.on('error', (error) => end(error.message))
    child.on('close', (status, signal) => end(status ?? String(signal)))
  })
}
