// From flags and the surroundings to what the loader is asked.
import { readSync } from 'node:fs'
import type { GraphOptions } from '@gotc/loader'
import { nodeHost } from '@gotc/loader/node'
import type { LoadFlags } from './commands/options'
import { codeOf, isUsageError, messageOf, UsageError } from './exit'
import { pause } from './output/streams'

const STDIN = 0
const EMPTY_PIPE_PAUSE_MS = 5

export function graphOptions(patterns: readonly string[], flags: LoadFlags): GraphOptions {
  const { directory, goos, goarch, tags, tests, goVersion } = flags
  try {
    const host = nodeHost({ dir: directory })
    if (host.fileSystem.kindOf(host.dir) !== 'directory') throw new Error('no such directory')
    return { ...host, goos, goarch, tags, tests, goVersion, stdin: patterns.includes('-') ? readStdin() : undefined }
  } catch (error) {
    if (isUsageError(error)) throw error
    throw new UsageError(`cannot work in ${directory ?? 'the current directory'}: ${messageOf(error)}`)
  }
}

function readStdin(): Uint8Array {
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
