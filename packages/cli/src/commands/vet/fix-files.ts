import { readFileSync } from 'node:fs'
import { applyFixes, type SuggestedFix } from '@gotc/analysis'
import type { Finding } from '@gotc/project'
import { decodeSource, parseFile } from '@gotc/syntax'
import { messageOf } from '../../exit'
import { replaceFile } from '../../files/replace'

/** What became of one file. With a problem, it has not been touched. */
export interface FixOutcome {
  readonly path: string
  readonly applied: number
  readonly problem?: string
}

/** Go's convention for files that a program wrote, in which a fix would not last. */
const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.\r?$/m

/** Applies the first fix of each finding. `textOf` gives the text that the findings were made from. */
export function fixFiles(findings: readonly Finding[], textOf: (path: string) => string | undefined): FixOutcome[] {
  const byFile = new Map<string, SuggestedFix[]>()
  for (const { source, fixes: [best] = [] } of findings) {
    if (best && !byFile.get(source.name)?.push(best)) byFile.set(source.name, [best])
  }
  return [...byFile].flatMap(([path, fixes]): FixOutcome[] => {
    try {
      const applied = fixFile(path, fixes, textOf(path))
      return applied > 0 ? [{ path, applied }] : []
    } catch (error) {
      return [{ path, applied: 0, problem: messageOf(error) }]
    }
  })
}

function fixFile(path: string, fixes: readonly SuggestedFix[], examined: string | undefined): number {
  const original = decodeSource(readFileSync(path))
  if (original !== examined) throw new Error('it has changed since it was examined')
  const { text, skipped } = applyFixes(original, fixes)
  const fixed = parseFile(path, text, { comments: false })
  if (text === original || GENERATED.test(text.slice(0, fixed.package))) return 0
  if (fixed.errors.length > 0) throw new Error(`with its fixes it would not parse: ${fixed.errors[0].message}`)
  replaceFile(path, text)
  return fixes.length - skipped.length
}
