import type { File } from '@gotc/syntax'
import { Package } from '@gotc/types'
import { reportDirectCycles } from './declarations/cycles/cycles'
import { orderInitialization } from './declarations/cycles/initialization-order'
import { reportInstantiationCycle } from './declarations/cycles/instantiation-cycles'
import { collectDeclarations } from './declarations/package/collect'
import { openFiles } from './declarations/package/files'
import { reportUnusedImports } from './declarations/package/imports'
import { resolvePackageDeclarations } from './declarations/package/resolve'
import { Info } from './facts/info'
import { withinLimits } from './limits'
import type { CheckOptions, CheckResult } from './options'
import { Checker } from './state/checker'

/**
 * Type-checks the files of the package with import path `path`. Bad Go gives diagnostics, never an exception.
 * An `Error` from a callback or from a bug passes through, with the `file:line:column` reached in `whileChecking`.
 */
export function check(path: string, files: readonly File[], options: CheckOptions = {}): CheckResult {
  const checker = new Checker(new Package(path, ''), options)
  const result = runCheck(checker, files)
  // Most instances were made for function bodies, and without facts nothing else mentions those.
  if (checker.info === null && options.context === undefined) checker.context.forget()
  return result
}

export function runCheck(checker: Checker, files: readonly File[], steps = checkFiles): CheckResult {
  openFiles(checker, files)
  const sourceLength = files.reduce((sum, { text }) => sum + text.length, 0)
  if (checker.files.length > 0) withinLimits(checker, sourceLength, () => steps(checker))
  return { package: checker.pkg, info: checker.info ?? new Info(), diagnostics: checker.diagnostics }
}

function checkFiles(checker: Checker): void {
  checkParts(checker)
  concludeCheck(checker)
}

/** Checks each declaration and each body. */
export function checkParts(checker: Checker): void {
  collectDeclarations(checker)
  reportDirectCycles(checker)
  resolvePackageDeclarations(checker)
  checker.runDelayed(0)
}

/** Reports what only all the parts together show. A check that follows edits runs this again after each. */
export function concludeCheck(checker: Checker): void {
  orderInitialization(checker)
  if (!checker.options.ignoreFunctionBodies) reportUnusedImports(checker)
  if (checker.diagnosticCount === 0) reportInstantiationCycle(checker)
}
