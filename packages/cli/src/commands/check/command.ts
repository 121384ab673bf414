import type { Command } from 'commander'
import { addReportFlags, PATTERNS_HELP, type ReportFlags } from '../../flags/options'
import { report } from '../../reporting/report'
import { requestFor } from '../../reporting/request'

const HELP = `${PATTERNS_HELP}

Examples:
  gotc check                               every package in this folder and below
  gotc check --download --all-modules      a fresh clone: each module in it, with what it depends on
  gotc check --build                       whether go build would pass
  gotc check --tests --watch ./api/...     with tests, again after each save
  gotc check --goos windows --tags e2e     as built for another system
  gotc check --format sarif > gotc.sarif   for a code scanning service

Environment:
  GOROOT, GOOS, GOARCH, CGO_ENABLED, GOFLAGS, GOWORK, GOMODCACHE, GOPATH and GOPROXY mean what they do to go.
  GOTC_CACHE is the cache's folder, or off. NO_COLOR turns colour off.

Exit status: 0 nothing found, 1 diagnostics, 2 the job could not be done.`

export function addCheck(program: Command): void {
  addReportFlags(program.command('check'))
    .description('report syntax and type errors')
    .argument('[pattern...]', 'the packages to check (default: ./...)')
    .option('--build', 'also report what else go build would refuse')
    .option('--no-build', 'do not, whatever gotc.json says')
    .addHelpText('after', HELP)
    .action(async (patterns: string[], flags: ReportFlags) => {
      process.exitCode = await report(requestFor(patterns, flags))
    })
}
