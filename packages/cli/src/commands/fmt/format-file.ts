import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { type FormatError, type FormatResult, format } from '@gotc/format'
import { decodeSource } from '@gotc/syntax'
import { messageOf } from '../../exit'
import { replaceUnchangedFile } from '../../files/replace'
import { shortPath } from '../../output/wording'
import type { FmtFlags } from './command'
import type { Organizer } from './imports'
import { patchText } from './patch'

export const STDIN_NAME = '<stdin>'

export interface Job {
  readonly flags: FmtFlags
  readonly folder: string
  readonly organize?: Organizer | undefined
}

/** What became of a file. It is plain data, since it may come from another thread. */
export type Outcome =
  | { readonly kind: 'tidy' }
  | { readonly kind: 'untidy'; readonly patch: string }
  | { readonly kind: 'invalid'; readonly error: FormatError }
  | { readonly kind: 'failed'; readonly reason: string }

export function isDry({ check = false, diff = false }: FmtFlags): boolean {
  return check || diff
}

export async function formatFile(job: Job, path: string): Promise<Outcome> {
  try {
    const bytes = readFileSync(path)
    const source = decodeSource(bytes)
    const result = formatText(job, path, source)
    const outcome = outcomeOf(job, shortPath(path, job.folder), source, result)
    if (outcome.kind === 'untidy' && !isDry(job.flags)) await replaceUnchangedFile(path, bytes, result.text)
    return outcome
  } catch (error) {
    return { kind: 'failed', reason: messageOf(error) }
  }
}

export function formatText({ flags, folder, organize }: Job, fileName: string, source: string): FormatResult {
  const { simplify = false, experiment: experiments = [] } = flags
  const text = organize?.(source, dirname(resolve(folder, fileName))) ?? source
  return format(text, { fileName, simplify, experiments, fragments: fileName === STDIN_NAME })
}

export function outcomeOf({ flags }: Job, name: string, source: string, { text, errors }: FormatResult): Outcome {
  if (errors.length > 0) return { kind: 'invalid', error: errors[0] }
  return text === source ? { kind: 'tidy' } : { kind: 'untidy', patch: flags.diff ? patchText(name, source, text) : '' }
}
