// From flags and the surroundings to what the loader is asked.
import type { GraphOptions } from '@gotc/loader'
import { nodeHost } from '@gotc/loader/node'
import { isUsageError, messageOf, UsageError } from '../exit'
import { readStdin } from '../files/stdin'
import type { LoadFlags } from '../flags/options'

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
