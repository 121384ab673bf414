import type { ReportingDescriptor } from 'sarif'

/** What each error code means, as JSON. The build takes it from docs/error-codes.md. */
declare const GOTC_ERROR_MEANINGS: string

const MEANINGS: Readonly<Record<string, string>> = JSON.parse(GOTC_ERROR_MEANINGS)

/** The `doc` of each analyzer, by name. */
export type AnalyzerDocs = ReadonlyMap<string, string>

const OF_IGNORES = 'Finds //gotc:ignore comments that are malformed or silence nothing.'

/** With the three texts that GitHub requires. */
export function ruleFor(id: string, docs: AnalyzerDocs): ReportingDescriptor {
  const [summary, advice] = describe(id, docs)
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    help: { text: `${summary} ${advice}` },
  }
}

function describe(id: string, docs: AnalyzerDocs): [summary: string, advice: string] {
  if (id === 'ignore') return [OF_IGNORES, 'Correct the comment, or remove it.']
  if (!docs.has(id)) return [MEANINGS[id] ?? `The error ${id}.`, 'Go does not accept the code as it is.']
  return [docs.get(id) || `The analyzer ${id}.`, `If the code is right, put //gotc:ignore ${id} and a reason above it.`]
}
