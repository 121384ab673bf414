import type { File } from '@gotc/syntax'
import { Builtin, basicTypes, Package } from '@gotc/types'
import { runCheck } from '../check'
import type { Place } from '../facts/diagnostic'
import type { CheckOptions } from '../options'
import { Checker } from '../state/checker'
import { unknownExperiment } from '../state/experiments'
import { readExpectations } from './expectations'

/** Choices for {@link verify}. Flags in the first file's first line override them. */
export type VerifyOptions = Omit<CheckOptions, 'facts' | 'ignoreFunctionBodies'>

/** A difference between the errors that the comments expect and those found. */
export interface VerifyFailure extends Place {
  /** An error that no comment expects, a comment whose error did not come, or a comment or flag that cannot be read. */
  readonly kind: 'unexpected' | 'missing' | 'malformed'
  /** The message of an unexpected error, the text of an unmet comment, or why it cannot be read. */
  readonly message: string
}

interface Found {
  readonly pos: number
  readonly message: string
}

/**
 * Checks the files of one package against their comments, and returns the differences.
 *
 * A comment `ERROR "text"` (a substring) or `ERRORx "regexp"` expects an error at the token before it, and every error
 * must be expected, syntax errors too; parse with `allErrors` to have them all. A comment on the first line may carry
 * `-lang=go1.N`, `-cgo`, `-fakeImportC` and `-experiment=NAME`. The functions `assert` and `trace` are predeclared.
 */
export function verify(files: readonly File[], options: VerifyOptions = {}): VerifyFailure[] {
  if (files.length === 0) return []
  const flagged = applyFlags(files[0], options)
  if (typeof flagged === 'string')
    return [{ ...files[0].position(0), kind: 'malformed', message: `unknown flag ${flagged}` }]

  const complaint = unknownExperiment(flagged.experiments ?? [])
  if (complaint !== undefined) return [{ ...files[0].position(0), kind: 'malformed', message: complaint }]

  const checker = new Checker(new Package(files[0].name.name, ''), flagged)
  for (const name of ['assert', 'trace']) checker.extraPredeclared.set(name, new Builtin(name, basicTypes.invalid))
  const { diagnostics } = runCheck(checker, files)
  return files.flatMap((file) => {
    const typeErrors = diagnostics.filter(({ source }) => source.name === file.fileName)
    return compare(file, [...file.errors, ...typeErrors.map(({ source, message }) => ({ pos: source.pos, message }))])
  })
}

/** The experiments that the first line of a file turns on. Parse the files for {@link verify} with them. */
export function flaggedExperiments(file: File): readonly string[] {
  const flagged = applyFlags(file, {})
  return typeof flagged === 'string' ? [] : (flagged.experiments ?? [])
}

/** The options with the file's flags applied, or the first flag that is not known. */
function applyFlags(file: File, options: VerifyOptions): CheckOptions | string {
  let flagged: CheckOptions = options
  for (const flag of /^\uFEFF?\/\/\s*(-.*)/.exec(file.text)?.[1].trim().split(/\s+/) ?? []) {
    const [name, value = ''] = flag.split('=')
    if (name === '-lang') flagged = { ...flagged, goVersion: value }
    else if (name === '-cgo') flagged = { ...flagged, cgo: true }
    else if (name === '-fakeImportC') flagged = { ...flagged, fakeImportC: true }
    else if (name === '-experiment')
      flagged = { ...flagged, experiments: [...(flagged.experiments ?? []), ...value.split(',')] }
    else return flag
  }
  return flagged
}

function compare(file: File, found: readonly Found[]): VerifyFailure[] {
  const failure = (kind: VerifyFailure['kind'], pos: number, message: string): VerifyFailure => ({
    ...file.position(pos),
    kind,
    message,
  })
  const expected = readExpectations(file)
  const failures: VerifyFailure[] = []
  for (const { pos, message } of found) {
    const index = expected.findIndex((expectation) => expectation.pos === pos && expectation.matches?.(message))
    if (index >= 0) expected.splice(index, 1)
    else failures.push(failure('unexpected', pos, message))
  }
  for (const { pos, text, matches } of expected)
    failures.push(failure(matches === null ? 'malformed' : 'missing', pos, text))
  return failures.sort((a, b) => a.line - b.line || a.column - b.column)
}
