import type { Report } from '@gotc/project'
import { type FixedFile, type FixPlan, planFixes, type RefusedFix } from '@gotc/service'
import { Exit, type ExitStatus } from '../../exit'
import { downloadIfAsked, hostsFor } from '../../loading/hosts'
import { placeText, plainText } from '../../output/plain'
import { printTroubles, statusOf } from '../../output/print-report'
import { complain, isTerminal, STDERR, STDOUT, write } from '../../output/streams'
import { shortPath } from '../../output/wording'
import { LiveProjects } from '../../reporting/live'
import { present, reportOfAll } from '../../reporting/present'
import type { Request } from '../../reporting/request'
import { writeFixes } from './write-fixes'

/** Applies the fixes, and reports on the files as they then are. A preview prints a patch instead. */
export async function fixAndReport(request: Request, isPreview: boolean): Promise<ExitStatus> {
  const { patterns, host, flags } = request
  const started = Date.now()
  const hosts = await hostsFor(patterns, host, request)
  const isDownloaded = await downloadIfAsked(patterns, hosts, flags)
  const projects = new LiveProjects(request)
  const report = reportOfAll(await projects.run(hosts), request)
  const plans: FixPlan[] = []
  for (const snapshot of projects.snapshots) plans.push(await planFixes(snapshot))
  const files = [...new Map(plans.flatMap((plan) => plan.files).map((file) => [file.path, file])).values()]
  const refused = plans.flatMap((plan) => plan.refused)
  for (const refusal of refused) complain(refusalText(refusal, host.dir))
  // A fix that is not even Go is a bug in its analyzer.
  const isSound = isDownloaded && refused.every(({ error }) => error.code !== 'SyntaxError')

  if (isPreview) {
    process.exitCode = isSound ? statusOf(report) : Exit.failure
    await preview(files, report, host.dir)
    return isSound ? statusOf(report) : Exit.failure
  }
  const isWritten = await writeFixes(files, host.dir)
  projects.reread()
  const status = await present(await projects.run(hosts), request, started)
  return isSound && isWritten ? status : Exit.failure
}

function refusalText({ finding, error }: RefusedFix, folder: string): string {
  const harm = error.code === 'SyntaxError' ? 'would not parse' : 'would not compile'
  return `${placeText(finding, folder)}: the fix of ${finding.code} was left out, as the code ${harm}: ${error.message.split('\n')[0]}`
}

/** Standard output has only the patch, so the findings that it leaves go to standard error. */
async function preview(files: readonly FixedFile[], report: Report, folder: string): Promise<void> {
  const { patchForTerminal, patchText } = await import('../fmt/patch')
  for (const { path, before, after } of files) {
    const patch = patchText(shortPath(path, folder), before, after)
    write(STDOUT, isTerminal(STDOUT) ? patchForTerminal(patch) : patch)
  }
  const fixed = new Set(files.flatMap(({ findings }) => findings.map((finding) => plainText(finding, folder))))
  const left = report.findings.map((finding) => plainText(finding, folder)).filter((text) => !fixed.has(text))
  write(STDERR, left.join(''))
  printTroubles(report, folder)
}
