import type { Finding, QuestionOptions, Snapshot } from '@gotc/project'
import { unitOf } from '../focus/unit'
import { lineEnd, lineStart } from '../mending/tokens'
import type { Location } from '../places'
import type { QuickFix } from './fix'
import { missingImport, unusedImport } from './imports'
import { unimplemented } from './methods'
import { nearMiss } from './near-miss'
import { explained } from './tried'

/** The likeliest first. */
const REMEDIES = [missingImport, nearMiss, unusedImport, unimplemented, explained]

/** The fixes for the errors on the lines of a location, or else for what the analyzers find there. */
export async function quickFixes(snapshot: Snapshot, at: Location, options?: QuestionOptions): Promise<QuickFix[]> {
  const { file } = at
  const text = snapshot.text(file) ?? ''
  const [from, to] = [lineStart(text, at.pos), lineEnd(text, at.end)]
  const isNear = ({ source }: Finding): boolean => source.pos <= to && from <= source.end
  const { findings: errors } = await snapshot.diagnosticsOf(file, options)
  // Few analyzers run on code with errors, and an editor asks whenever the caret moves.
  if (errors.length === 0) return (await snapshot.findingsOf(file, options)).findings.filter(isNear).flatMap(suggested)

  const near = errors.filter((finding) => isNear(finding) && finding.code !== 'SyntaxError')
  const unit = near.length > 0 ? await unitOf(snapshot, file, options) : undefined
  if (unit === undefined) return []
  const fixes = near.flatMap((finding) =>
    REMEDIES.flatMap((remedy) => remedy(snapshot, unit, finding)).map((remedy) => ({ ...remedy, finding })),
  )
  return [...new Map(fixes.map((fix) => [JSON.stringify(fix.edits), fix])).values()]
}

function suggested(finding: Finding): QuickFix[] {
  const file = finding.source.name
  return (finding.fixes ?? []).map(({ message, edits }) => ({ title: message, finding, edits: [{ file, edits }] }))
}
