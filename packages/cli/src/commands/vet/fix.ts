import { Exit, type ExitStatus } from '../../exit'
import { downloadIfAsked, hostsFor } from '../../loading/hosts'
import { complain } from '../../output/streams'
import { counted, shortPath } from '../../output/wording'
import { LiveProjects } from '../../reporting/live'
import { present, reportOfAll } from '../../reporting/present'
import type { Request } from '../../reporting/request'
import { fixFiles } from './fix-files'

/** Applies the fixes, and reports on the files as they then are. */
export async function fixAndReport(request: Request): Promise<ExitStatus> {
  const { patterns, host, flags } = request
  const started = Date.now()
  const hosts = await hostsFor(patterns, host, flags)
  const isDownloaded = await downloadIfAsked(patterns, hosts, flags)
  const projects = new LiveProjects(request)
  const { findings } = reportOfAll(await projects.run(hosts), request)
  const outcomes = fixFiles(findings, (path) => projects.text(path))
  for (const { path, applied, problem } of outcomes) {
    const name = shortPath(path, host.dir)
    complain(
      problem ? `${name} was left as it is: ${problem}` : `applied ${counted(applied, 'fix', 'fixes')} to ${name}`,
    )
  }
  projects.reread()
  const status = await present(await projects.run(hosts), request, started)
  return isDownloaded && outcomes.every(({ problem }) => problem === undefined) ? status : Exit.failure
}
