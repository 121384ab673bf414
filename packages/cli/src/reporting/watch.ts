import { dirname } from 'node:path'
import { isConfigError } from '../exit'
import { downloadIfAsked, hostsFor } from '../loading/hosts'
import { complain, isTerminal, STDERR, STDOUT, write } from '../output/streams'
import { ConfigWatch } from './config-watch'
import { LiveProjects } from './live'
import { present } from './present'
import type { Request } from './request'

const CLEAR_SCREEN = '\x1b[H\x1b[2J\x1b[3J'

/** Reports, and again whenever something that matters has changed. Only a signal ends it. */
export async function watch(request: Request): Promise<never> {
  const { DiskWatcher } = await import('./disk-watcher')
  const watcher = new DiskWatcher()
  const projects = new LiveProjects(request)
  for (;;) {
    const configs = new ConfigWatch(request.host, request.flags)
    const follow = (): Promise<void> => {
      const { footprint } = projects
      return watcher.watch({ ...footprint, paths: [...footprint.paths, ...configs.paths] })
    }
    await reportOnce(request, projects, configs)

    await follow()
    write(STDERR, 'Watching for changes. Press Ctrl-C to stop.\n')
    // Events only say when to look, and what was read decides. The first look finds what changed during the run.
    while (!projects.reread() && !configs.hasChanged) {
      await watcher.stirred()
      await follow()
    }
    if (isTerminal(STDOUT) && process.env.TERM !== 'dumb') write(STDOUT, CLEAR_SCREEN)
  }
}

async function reportOnce(request: Request, projects: LiveProjects, configs: ConfigWatch): Promise<void> {
  const { patterns, host, flags } = request
  const started = Date.now()
  try {
    const hosts = await hostsFor(patterns, host, request)
    for (const each of hosts) configs.add(each)
    await downloadIfAsked(patterns, hosts, flags)
    if (flags.download) projects.reread()
    await present(await projects.run(hosts), request, started)
  } catch (error) {
    // A gotc.json that is half written will be saved again. A wrong flag stays wrong.
    if (!isConfigError(error)) throw error
    configs.add({ ...host, dir: dirname(error.configFile) })
    complain(error.message)
  }
}
