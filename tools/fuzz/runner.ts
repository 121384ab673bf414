/** Runs inputs one after another, each under a time limit, and saves those that show a bug. */
import { createHash } from 'node:crypto'
import { existsSync, openSync, writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { Random } from './random'
import type { Target } from './target'

const CPU_LIMIT_MILLISECONDS = 2000

/** Setting a time limit costs more than most inputs do, so one limit serves for a batch of them. */
const BATCH_MILLISECONDS = 500

export interface Run {
  readonly seed: number
  /** The index of the first input. */
  readonly first: number
  /** When to stop, as `Date.now()` counts. */
  readonly until: number
  readonly directory: string
}

/** Holds the index of the input being run, so that it is known even if the process dies. */
export function progressFile(directory: string): string {
  return join(directory, 'progress')
}

export function runInputs(makeTarget: () => Target, { seed, first, until, directory }: Run): void {
  const progress = openSync(progressFile(directory), 'r+')
  let target = makeTarget()
  let index = first
  let started = process.cpuUsage()

  function runBatch(): void {
    for (const end = Date.now() + BATCH_MILLISECONDS; Date.now() < end; index++) {
      writeSync(progress, String(index), 0)
      started = process.cpuUsage()
      const input = target.generate(new Random(seed, index))
      try {
        target.run(input)
      } catch (error) {
        saveFinding(directory, input, (error instanceof Error && error.stack) || String(error))
      }
    }
  }

  let timeout = 2 * CPU_LIMIT_MILLISECONDS
  while (Date.now() < until) {
    if (finishesWithin(timeout, runBatch)) continue
    const spent = process.cpuUsage(started).user / 1000
    // What was interrupted may have left the target's importer half-way through a step.
    target = makeTarget()
    // On a busy machine, the clock runs out before the input has had its share of the processor.
    if (spent < CPU_LIMIT_MILLISECONDS) timeout *= 2
    else saveFinding(directory, target.generate(new Random(seed, index)), `input ${index++} was stopped as too slow`)
  }
  writeSync(progress, String(index), 0)
}

/** Findings whose reports start alike are taken for one. */
export function saveFinding(directory: string, input: Uint8Array, report: string): void {
  const start = report.split('\n', 3).join('\n')
  const name = join(directory, createHash('sha256').update(start).digest('hex').slice(0, 10))
  if (existsSync(`${name}.input`)) return
  writeFileSync(`${name}.input`, input)
  writeFileSync(`${name}.report`, report)
  console.log(`${name}.input: ${start}`)
}

function finishesWithin(timeout: number, action: () => void): boolean {
  try {
    runInNewContext('action()', { action }, { timeout })
    return true
  } catch (error) {
    if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    return false
  }
}
