import { downloadIfAsked, hostsFor } from '../loading/hosts'
import { isTerminal, STDERR, STDOUT, write } from '../output/streams'
import { LiveProjects } from './live'
import { present } from './present'
import type { Request } from './request'

const CLEAR_SCREEN = '\x1b[H\x1b[2J\x1b[3J'

/** Reports, and again whenever something that matters has changed. Only a signal ends it. */
export async function watch(request: Request): Promise<never> {
  const { patterns, host, flags } = request
  const { DiskWatcher } = await import('./disk-watcher')
  const watcher = new DiskWatcher()
  const projects = new LiveProjects(request)
  for (;;) {
    const started = Date.now()
    const hosts = await hostsFor(patterns, host, flags)
    await downloadIfAsked(patterns, hosts, flags)
    if (flags.download) projects.reread()
    await present(await projects.run(hosts), request, started)

    await watcher.watch(projects.footprint)
    write(STDERR, 'Watching for changes. Press Ctrl-C to stop.\n')
    // Events only say when to look, and what was read decides. The first look finds what changed during the run.
    while (!projects.reread()) {
      await watcher.stirred()
      await watcher.watch(projects.footprint)
    }
    if (isTerminal(STDOUT) && process.env.TERM !== 'dumb') write(STDOUT, CLEAR_SCREEN)
  }
}
