import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { type FormatError, format } from '@gotc/format'
import { decodeSource } from '@gotc/syntax'
import { Exit, type ExitStatus, messageOf, UsageError } from '../../exit'
import { replaceFile } from '../../files/replace'
import { readStdin } from '../../files/stdin'
import { placeText } from '../../output/plain'
import { printable, printableLines } from '../../output/printable'
import { complain, isTerminal, STDERR, STDOUT, type Stream, write } from '../../output/streams'
import { counted, shortPath } from '../../output/wording'
import type { FmtFlags } from './command'
import { findFiles } from './find-files'
import type { Organizer } from './imports'
import { patchText } from './patch'

const STDIN_NAME = '<stdin>'

interface Run {
  readonly flags: FmtFlags
  readonly folder: string
  readonly organize: Organizer | undefined
  status: ExitStatus
  changed: number
}

export function formatPaths(paths: readonly string[], flags: FmtFlags, organize?: Organizer): ExitStatus {
  const folder = resolve(flags.directory ?? '.')
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`cannot work in ${flags.directory}: no such directory`)
  }
  const run: Run = { flags, folder, organize, status: Exit.clean, changed: 0 }
  if (paths.includes('-')) {
    if (paths.length > 1) throw new UsageError('- stands for standard input, and goes with no other path')
    filter(run)
    return run.status
  }

  const fail = (path: string, error: unknown): void => {
    complain(`cannot format ${shortPath(path, folder)}: ${messageOf(error)}`)
    run.status = Exit.failure
  }
  const files = findFiles(paths, folder, fail)
  for (const path of files) {
    try {
      formatFile(run, path)
    } catch (error) {
      fail(path, error)
    }
  }
  if (isTerminal(STDERR)) {
    const verb = isDry(flags) ? 'would change' : 'changed'
    write(STDERR, `${run.changed} of ${counted(files.length, 'file')} ${verb}\n`)
  }
  return run.status
}

function isDry({ check = false, diff = false }: FmtFlags): boolean {
  return check || diff
}

function filter(run: Run): void {
  const source = decodeSource(readStdin())
  const { text, errors } = formatText(run, STDIN_NAME, source)
  // An editor takes standard output for the new text.
  if (errors.length > 0) reportError(run, errors[0], isDry(run.flags) ? STDOUT : STDERR)
  else if (!isDry(run.flags)) write(STDOUT, text)
  else if (text !== source) reportChange(run, STDIN_NAME, source, text)
}

function formatFile(run: Run, path: string): void {
  const bytes = readFileSync(path)
  const source = decodeSource(bytes)
  const { text, errors } = formatText(run, path, source)
  if (errors.length > 0) reportError(run, errors[0], STDOUT)
  if (text === source) return
  if (isDry(run.flags)) reportChange(run, shortPath(path, run.folder), source, text)
  else if (readFileSync(path).equals(bytes)) replaceFile(path, text)
  else throw new Error('it has changed since it was read')
  run.changed++
}

function formatText({ flags, folder, organize }: Run, fileName: string, source: string): ReturnType<typeof format> {
  const { simplify = false, experiment: experiments = [] } = flags
  const text = organize?.(source, dirname(resolve(folder, fileName))) ?? source
  return format(text, { fileName, simplify, experiments, fragments: fileName === STDIN_NAME })
}

function reportError(run: Run, error: FormatError, stream: Stream): void {
  write(stream, `${placeText(error, run.folder)}: ${printableLines(error.message)}\n`)
  run.status ||= Exit.diagnostics
}

function reportChange(run: Run, name: string, before: string, after: string): void {
  write(STDOUT, run.flags.diff ? patchText(name, before, after) : `${printable(name)}\n`)
  run.status ||= Exit.diagnostics
}
