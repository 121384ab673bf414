import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { applyFixes, type SuggestedFix } from '@gotc/analysis'
import { decodeSource, parseFile } from '@gotc/syntax'
import { type Digest, digestOf } from '../cache/digest'
import { messageOf } from '../exit'
import type { Finding } from '../finding'

/** What became of one file. With a problem, it has not been touched. */
export interface FixOutcome {
  readonly path: string
  readonly applied: number
  readonly problem?: string
}

/** Go's convention for files that a program wrote, in which a fix would not last. */
const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.\r?$/m

/** Applies the first fix of each finding. `digests` has the content, by path, that the findings were made from. */
export function fixFiles(findings: readonly Finding[], digests: ReadonlyMap<string, Digest>): FixOutcome[] {
  const byFile = new Map<string, SuggestedFix[]>()
  for (const { source, fixes: [best] = [] } of findings) {
    if (best && !byFile.get(source.name)?.push(best)) byFile.set(source.name, [best])
  }
  return [...byFile].flatMap(([path, fixes]): FixOutcome[] => {
    try {
      const applied = fixFile(path, fixes, digests.get(path))
      return applied > 0 ? [{ path, applied }] : []
    } catch (error) {
      return [{ path, applied: 0, problem: messageOf(error) }]
    }
  })
}

function fixFile(path: string, fixes: readonly SuggestedFix[], digest: Digest | undefined): number {
  const bytes = fs.readFileSync(path)
  if (digestOf(bytes) !== digest) throw new Error('it has changed since it was examined')
  const original = decodeSource(bytes)
  const { text, skipped } = applyFixes(original, fixes)
  const fixed = parseFile(path, text, { comments: false })
  if (text === original || GENERATED.test(text.slice(0, fixed.package))) return 0
  if (fixed.errors.length > 0) throw new Error(`with its fixes it would not parse: ${fixed.errors[0].message}`)
  replaceFile(fs.realpathSync(path), text)
  return fixes.length - skipped.length
}

/** Writes beside the file and renames, so that whatever happens the file has either its old text or its new one. */
function replaceFile(path: string, text: string): void {
  const { mode, uid, gid } = fs.statSync(path)
  // A rename would get past the file's own permissions.
  fs.accessSync(path, fs.constants.W_OK)
  if ((mode & 0o222) === 0) throw new Error('it is read-only')
  // Go ignores names that start with a dot, should this one ever be left behind.
  const temporary = join(dirname(path), `.gotc-${randomUUID()}.tmp`)
  const descriptor = fs.openSync(temporary, 'wx', 0o600)
  try {
    try {
      fs.writeFileSync(descriptor, text)
      if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid)
      fs.fchmodSync(descriptor, mode)
      fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    fs.renameSync(temporary, path)
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}
