import type { PackageGraph } from '@gotc/loader'
import { Exit, type ExitStatus, UsageError } from '../exit'
import { mayExhaustHeap, outOfMemory, sizeOf } from './heap'
import { supervise } from './supervise'

/**
 * For a command that checks in its main thread, and has printed nothing yet. If the packages may not fit in the heap, it
 * runs the whole command in another process and gives its status. Otherwise the caller is to go on.
 */
export async function runApartIfLarge(
  patterns: readonly string[],
  graphs: readonly PackageGraph[],
): Promise<ExitStatus | undefined> {
  // Standard input cannot be read twice.
  if (process.env.GOTC_APART || patterns.includes('-')) return undefined
  let [largest, total] = [{ id: '', bytes: 0 }, 0]
  for (const { id, files } of graphs.flatMap(({ packages }) => packages)) {
    const bytes = files.reduce((sum, file) => sum + sizeOf(file), 0)
    if (bytes > largest.bytes) largest = { id, bytes }
    total += bytes
  }
  if (total === 0 || !mayExhaustHeap(largest.bytes, total, 'facts')) return undefined

  const { spawn } = await import('node:child_process')
  const { status, isOutOfMemory } = await supervise(
    spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
      env: { ...process.env, GOTC_APART: '1' },
      stdio: ['ignore', 'inherit', 'pipe'],
    }),
  )
  if (status === Exit.clean || status === Exit.diagnostics || status === Exit.failure) return status
  const cause = isOutOfMemory ? outOfMemory() : `its process ended with ${status}`
  throw new UsageError(`cannot check these packages, of which ${largest.id} is the largest: ${cause}`)
}
