import type { SuggestedFix } from '@gotc/analysis'
import type { Diagnostic } from '@gotc/checker'

/** A diagnostic of any command. `code` is one of the checker's, or the name of an analyzer. */
export interface Finding extends Omit<Diagnostic, 'code'> {
  readonly code: string
  readonly fixes?: readonly SuggestedFix[]
}

/** Sorts by place. A file is checked both in its package and in that package's tests, so repeats are dropped. */
export function mergeFindings(byPackage: readonly (readonly Finding[])[]): Finding[] {
  const sorted = byPackage.flat().sort(compareFindings)
  return sorted.filter((finding, index) => index === 0 || compareFindings(sorted[index - 1], finding) !== 0)
}

function compareFindings(a: Finding, b: Finding): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.code, b.code) ||
    compareText(a.message, b.message) ||
    compareText(a.source.name, b.source.name) ||
    a.source.pos - b.source.pos
  )
}

/** Not by locale, so that the order is the same everywhere. */
function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
