import type { File } from '@gotc/syntax'
import { Package } from '@gotc/types'
import { Checker } from './checker'
import { collectDeclarations } from './declarations/collect'
import { reportDirectCycles } from './declarations/cycles'
import { openFiles } from './declarations/files'
import { reportUnusedImports } from './declarations/imports'
import { orderInitialization } from './declarations/initialization-order'
import { reportInstantiationCycle } from './declarations/instantiation-cycles'
import { resolvePackageDeclarations } from './declarations/resolve'
import { Info } from './facts/info'
import type { CheckOptions, CheckResult } from './options'

/** Type-checks the files of the package with import path `path`. Bad Go gives diagnostics, never an exception. */
export function check(path: string, files: readonly File[], options: CheckOptions = {}): CheckResult {
  return runCheck(new Checker(new Package(path, ''), options), files)
}

export function runCheck(checker: Checker, files: readonly File[]): CheckResult {
  const { pkg, options } = checker
  openFiles(checker, files)
  if (checker.files.length > 0) {
    collectDeclarations(checker)
    reportDirectCycles(checker)
    resolvePackageDeclarations(checker)
    checker.runDelayed(0)
    orderInitialization(checker)
    if (!options.ignoreFunctionBodies) reportUnusedImports(checker)
    if (checker.diagnostics.length === 0) reportInstantiationCycle(checker)
  }
  return { package: pkg, info: checker.info ?? new Info(), diagnostics: checker.diagnostics }
}
