/** Package clauses and language versions: what is settled before any declaration is looked at. */
import type { File } from '@gotc/syntax'
import { Scope } from '@gotc/types'
import { report } from '../../diagnostics/report'
import { type Checker, Environment, type FileContext, newFileContext } from '../../state/checker'
import { CURRENT_MINOR_VERSION, languageLevelOf } from '../../versions'

/** Build lines select a language version only since go1.21, so they cannot select an older one. */
const OLDEST_FILE_VERSION = 'go1.21'

/** Admits the files that belong to the package which the first of them names. */
export function openFiles(checker: Checker, files: readonly File[]): void {
  const { pkg, info } = checker
  pkg.goVersion = checker.options.goVersion ?? ''
  for (const syntax of files) {
    const version = versionOf(syntax, pkg.goVersion)
    const file = makeContext(checker, syntax, version)
    checker.environment = new Environment(file, file.scope, null)
    const { name } = syntax.name
    if (pkg.name === '' && name === '_') report(checker, syntax.name, 'BlankPkgName', 'invalid package name _')
    else if (pkg.name === '') pkg.name = name
    else if (name !== pkg.name) {
      report(
        checker,
        { pos: syntax.package, end: syntax.name.end },
        'MismatchedPkgName',
        `package ${name}; expected package ${pkg.name}`,
      )
      continue
    }
    if (checker.files.length === 0) reportIfTooNew(checker, syntax, 'package', pkg.goVersion)
    reportIfTooNew(checker, syntax, 'file', syntax.goVersion)
    checker.files.push(file)
    info?.fileVersions.set(syntax, version)
    info?.scopes.set(syntax, file.scope)
    if (info !== null) pkg.scope.addChild(file.scope)
  }
}

function versionOf({ goVersion }: File, packageVersion: string): string {
  const minorVersion = languageLevelOf(goVersion)
  if (!Number.isFinite(minorVersion)) return packageVersion
  return minorVersion < languageLevelOf(OLDEST_FILE_VERSION) ? OLDEST_FILE_VERSION : goVersion
}

function makeContext(checker: Checker, syntax: File, version: string): FileContext {
  const source = checker.info === null ? { position: syntax.position } : syntax
  return newFileContext({
    syntax,
    source,
    index: checker.files.length,
    scope: new Scope(checker.pkg.scope, 'file', source, syntax.fileStart, syntax.fileEnd),
    minorVersion: languageLevelOf(version),
  })
}

function reportIfTooNew(checker: Checker, file: File, what: 'package' | 'file', version: string): void {
  const minorVersion = languageLevelOf(version)
  if (!Number.isFinite(minorVersion) || minorVersion <= CURRENT_MINOR_VERSION) return
  const text = `${what} requires newer Go version go1.${minorVersion} (application built with go1.${CURRENT_MINOR_VERSION})`
  report(checker, what === 'file' ? file.name : file.package, 'TooNew', text)
}
