// Hands a request to `@gotc/project`, with this machine's threads.

import type { AnalysisSettings } from '@gotc/analysis'
import type { CheckedOnce, ProjectOptions, QuestionOptions } from '@gotc/project'
import { completeRun, type Recollection } from '@gotc/project/internal'
import { type AnalyzerChoice, availableAnalyzers, chooseAnalyzers } from '../analyzers/choose'
import { loadBuildRules } from '../build/load'
import type { ConfiguredHost } from '../loading/config'
import { ProgressLine } from '../output/progress'
import { workerRunner } from '../threads/runner'
import { keepTreesYoung, lowerBackgroundThreads, retuneCompiler, tuneCompiler } from '../threads/tuning'
import { buildsIn, choiceIn, projectOptions, type Request } from './request'

export async function equip(request: Request, host: ConfiguredHost): Promise<ProjectOptions> {
  const { flags, cache } = request
  const analyzers = choiceIn(request, host)
  const build = buildsIn(request, host)
  // A bundle that is loaded after V8's flags have changed cannot use its cached code.
  const buildRules = build ? await loadBuildRules() : undefined
  tuneCompiler()
  keepTreesYoung()
  lowerBackgroundThreads()
  return {
    ...projectOptions(request, host),
    runner: workerRunner(flags.jobs, { cache, analyzers, build }),
    buildRules,
    analyzers: analyzers && (await chooseAnalyzers(analyzers)),
    analysis: analyzers && (await analysisIn(host, analyzers)),
    // A built-in analyzer that reads comments says so. A user's gets them unless it declines.
    analyzeComments: Boolean(analyzers?.modules?.length),
  }
}

/** An ignore may name any analyzer that is loaded, or that gotc.json names. */
async function analysisIn({ config }: ConfiguredHost, choice: AnalyzerChoice): Promise<AnalysisSettings> {
  const loaded = (await availableAnalyzers(choice)).all.map(({ name }) => name)
  return { ...config?.analysis, otherAnalyzers: [...new Set([...loaded, ...(config?.analysis.otherAnalyzers ?? [])])] }
}

/** Does what the cache has left to do. */
export async function complete(request: Request, host: ConfiguredHost, recalled: Recollection): Promise<CheckedOnce> {
  const options = await equip(request, host)
  return working(request, (question) => completeRun({ ...options, ...question }, recalled))
}

/** Shows the progress of some work, and tidies the cache after it. */
export async function working<Answer>(
  { store }: Request,
  work: (options: QuestionOptions) => Promise<Answer>,
): Promise<Answer> {
  const progress = new ProgressLine()
  const answer = await work({
    onProgress(done, total, latest): void {
      if (done === 1) retuneCompiler(total)
      progress.update(done, total, latest)
    },
  })
  progress.clear()
  store?.trim()
  return answer
}
