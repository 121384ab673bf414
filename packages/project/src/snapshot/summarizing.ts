import type { PackageNode } from '@gotc/loader'
import type { QuestionOptions } from '../options'
import { Pace } from '../run/pace'
import type { Basis } from './basis'
import type { Summarizer } from './summaries'
import type { Workings } from './workings'

/** Makes the summaries that no earlier snapshot has left. */
export async function summariesOf<Summary>(
  workings: Workings,
  nodes: readonly PackageNode[],
  summarizer: Summarizer<Summary>,
  options: QuestionOptions,
): Promise<(Summary | undefined)[]> {
  const { checks, index, heritage } = workings
  const { signal, onProgress } = options
  await checks.of([...new Set(nodes.flatMap((node) => index.importsOf(node)))], options)
  const pace = new Pace(signal)
  const results: (Summary | undefined)[] = []
  for (const node of nodes) {
    const basis = await checks.prepare(node, { signal })
    let summary = heritage.summaries.recall(summarizer, basis)
    if (summary === undefined) {
      await pace.breathe()
      summary = await summarize(workings, basis, summarizer, { signal })
      if (summary !== undefined) heritage.summaries.remember(summarizer, basis, summary)
      onProgress?.(results.length + 1, nodes.length, node.id)
    }
    results.push(summary)
  }
  return results
}

async function summarize<Summary>(
  { checks, heritage, setting }: Workings,
  basis: Basis,
  summarizer: Summarizer<Summary>,
  options: QuestionOptions,
): Promise<Summary | undefined> {
  if (summarizer.of === 'facts') {
    const checked = heritage.passingPackage(basis).checked(setting)
    return checked.package && summarizer.summarize(checked, heritage.objectPaths)
  }
  const pkg = (await checks.decode(basis.node, options)) ?? heritage.passingPackage(basis).declarations(setting).package
  return pkg && summarizer.summarize(pkg, heritage.objectPaths)
}
