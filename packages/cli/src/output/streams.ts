// Output is written synchronously, so that a slow reader holds gotc back instead of filling its memory.
import { fstatSync, writeSync } from 'node:fs'
import { codeOf, Exit, messageOf } from '../exit'
import { printable } from './printable'

export const STDOUT = 1
export const STDERR = 2
export type Stream = typeof STDOUT | typeof STDERR

const FULL_PIPE_PAUSE_MS = 1

export function isTerminal(stream: Stream): boolean {
  // Asking Node first would load its stream and network modules even when output is piped.
  return fstatSync(stream).isCharacterDevice() && nodeStream(stream).isTTY
}

/** The width of a terminal, in cells. */
export function columnsOf(stream: Stream): number {
  return nodeStream(stream).columns || 80
}

/** Writes all of `text`. If standard output takes no more, the process ends, and not with status 0. */
export function write(stream: Stream, text: string | Uint8Array): void {
  // The Windows console takes UTF-16, which only Node's stream gives it.
  if (process.platform === 'win32' && isTerminal(stream)) {
    nodeStream(stream).write(text)
    return
  }
  const bytes = typeof text === 'string' ? Buffer.from(text) : text
  for (let offset = 0; offset < bytes.length; ) {
    try {
      offset += writeSync(stream, bytes, offset)
    } catch (error) {
      if (codeOf(error) === 'EAGAIN') pause(FULL_PIPE_PAUSE_MS)
      else if (stream === STDERR) return
      else abandonOutput(error)
    }
  }
}

/** Tells the user something that is not a diagnostic. */
export function complain(message: string): void {
  write(STDERR, `gotc: ${printable(message)}\n`)
}

function abandonOutput(error: unknown): never {
  const readerLeft = codeOf(error) === 'EPIPE' || codeOf(error) === 'EOF' || codeOf(error) === 'ECONNRESET'
  if (readerLeft) process.exit(process.exitCode || Exit.failure)
  complain(`cannot write the output: ${messageOf(error)}`)
  process.exit(Exit.failure)
}

function nodeStream(stream: Stream): NodeJS.WriteStream {
  return stream === STDOUT ? process.stdout : process.stderr
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}
