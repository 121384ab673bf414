import { readSync } from 'node:fs'
import { codeOf, messageOf, UsageError } from '../exit'
import { pause } from '../output/streams'

const STDIN = 0
const EMPTY_PIPE_PAUSE_MS = 5

export function readStdin(): Uint8Array {
  const chunks: Uint8Array[] = []
  const buffer = Buffer.allocUnsafe(1 << 16)
  for (;;) {
    try {
      const length = readSync(STDIN, buffer)
      if (length === 0) break
      chunks.push(Buffer.from(buffer.subarray(0, length)))
    } catch (error) {
      if (codeOf(error) === 'EOF') break
      if (codeOf(error) !== 'EAGAIN') throw new UsageError(`cannot read standard input: ${messageOf(error)}`)
      pause(EMPTY_PIPE_PAUSE_MS)
    }
  }
  return Buffer.concat(chunks)
}
