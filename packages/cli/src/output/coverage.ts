// What was not checked. A clean result must not be taken for more than it is.
import type { Coverage } from '@gotc/loader'
import { complain } from './streams'
import { counted, shellWord, shortPath } from './wording'

/** Names the modules that are not at hand, unless this very run has just failed to fetch them and said why. */
export function printMissing({ missing }: Pick<Coverage, 'missing'>): void {
  const [command, ...rest] = process.argv.slice(2)
  if (missing.length === 0 || rest.includes('--download')) return
  const [first] = missing
  const subject =
    missing.length === 1 ? `1 module (${first.path}) is` : `${missing.length} modules (${first.path} and others) are`
  const mended = ['gotc', command, '--download', ...rest].map(shellWord).join(' ')
  complain(`${subject} not downloaded, so the check is not complete; run: ${mended}`)
}

/** @param hasErrors Whether there are errors, which what was left out of dependencies may have caused. */
export function printLeftOut({ leftOut, assumedModule }: Coverage, hasErrors: boolean, folder: string): void {
  const { cgoFiles, dependencyCgoFiles, modules } = leftOut
  const some = (paths: readonly string[]): string =>
    `(${shortPath(paths[0], folder)}${paths.length > 1 ? ' and others' : ''})`
  const were = (paths: readonly string[]): string => (paths.length === 1 ? 'was' : 'were')
  const them = (paths: readonly string[]): string => (paths.length === 1 ? 'it' : 'them')
  const tellOfCgo = (files: readonly string[], owner: string): void =>
    complain(
      `${counted(files.length, 'cgo file')}${owner} ${some(files)} ${were(files)} left out; ` +
        `to check ${them(files)}, set CGO_ENABLED=1, which needs no C compiler`,
    )

  if (assumedModule) {
    const name = assumedModule.path === '_' ? 'one module' : `the module ${assumedModule.path}`
    complain(`there is no go.mod, so ${assumedModule.dir} was checked as ${name}`)
  }
  if (cgoFiles.length > 0) tellOfCgo(cgoFiles, '')
  else if (dependencyCgoFiles.length > 0 && hasErrors) tellOfCgo(dependencyCgoFiles, ' of dependencies')
  if (modules.length > 0) {
    complain(
      `${counted(modules.length, 'nested module')} ${some(modules)} ${were(modules)} left out; ` +
        `to check ${them(modules)}, add --all-modules`,
    )
  }
}
