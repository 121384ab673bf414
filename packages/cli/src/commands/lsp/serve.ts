import { nodeHost } from '@gotc/loader/node'
import { serveStreams } from '@gotc/lsp/node'
import { loadBuildRules } from '../../build/load'
import { digestOf } from '../../cache/digest'
import { keepTreesYoung, lowerBackgroundThreads, tuneCompiler, tuneHeap } from '../../threads/tuning'
import { version } from '../../version'
import { declarationsFolder } from './declarations'

export async function serveEditor(): Promise<never> {
  // Before V8's flags change, so that the bundle's cached code is accepted.
  const buildRules = await loadBuildRules()
  tuneCompiler()
  keepTreesYoung()
  lowerBackgroundThreads()
  tuneHeap()
  const status = await serveStreams(process.stdin, process.stdout, {
    ...nodeHost(),
    version,
    declarations: declarationsFolder(),
    digest: digestOf,
    buildRules,
    download: async (patterns, options) => (await import('./download')).downloadQuietly(patterns, options),
    createWatcher: async () => new (await import('../../reporting/disk-watcher')).DiskWatcher(),
  })
  // Watchers and standard input would keep the process alive.
  process.exit(status)
}
