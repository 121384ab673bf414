import { type FSWatcher, watch as watchFolder } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { FileSystem, GraphOptions } from '@gotc/loader'
import { changeIn, type Inputs } from '../cache/inputs'
import { codeOf } from '../exit'
import { isTerminal, STDERR, STDOUT, write } from '../output/streams'
import type { Performance } from './perform'

/** An editor saves in several steps, and a formatter or a checkout touches many files. */
const SETTLE_MS = 50

/** How often to look where the system cannot watch. */
const POLL_MS = 1000

const CLEAR_SCREEN = '\x1b[H\x1b[2J\x1b[3J'

/** Runs, and again whenever something that the last run read has changed. Only a signal ends it. */
export async function watch({ fileSystem }: GraphOptions, run: () => Promise<Performance>): Promise<never> {
  for (;;) {
    const { inputs } = await run()
    await nextChange(inputs, fileSystem)
    if (isTerminal(STDOUT) && process.env.TERM !== 'dumb') write(STDOUT, CLEAR_SCREEN)
  }
}

/** The system's events only say when to look. What was read decides, so other files in the folders do not count. */
async function nextChange(inputs: Inputs, fileSystem: FileSystem): Promise<void> {
  const watchers: FSWatcher[] = []
  let stirred = (): void => {}
  let mustPoll = false
  const startPolling = (): void => {
    mustPoll = true
    stirred()
  }
  for (const folder of foldersOf(inputs, fileSystem)) {
    try {
      watchers.push(watchFolder(folder, () => stirred()).on('error', startPolling))
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') startPolling()
    }
  }
  write(STDERR, 'Watching for changes. Press Ctrl-C to stop.\n')
  // The first look finds what changed during the run.
  while (changeIn(inputs, fileSystem) === 'none') {
    await new Promise<void>((resolve) => {
      stirred = resolve
      if (mustPoll) setTimeout(resolve, POLL_MS)
    })
    await sleep(SETTLE_MS)
  }
  for (const watcher of watchers) watcher.close()
}

/** Folders are watched and not files, since many editors save by replacing the file. */
function foldersOf({ answers, readings, sources }: Inputs, fileSystem: FileSystem): Set<string> {
  const files = [...new Set([...readings.keys(), ...sources.keys()])]
  return new Set([
    ...answers.flatMap(([question, path]) => (question === 'readDirectory' ? [path, dirname(path)] : [dirname(path)])),
    ...files.flatMap((file) => [dirname(file), dirname(linkTarget(file, fileSystem))]),
  ])
}

function linkTarget(file: string, fileSystem: FileSystem): string {
  try {
    return fileSystem.realPath(file) ?? file
  } catch {
    return file
  }
}
