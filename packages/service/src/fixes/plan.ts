// All of the analyzers' fixes at once. They are tried on a snapshot, so nothing is written and nothing has to be undone.
import { applyFixes } from '@gotc/analysis'
import type { Finding, QuestionOptions, Snapshot } from '@gotc/project'
import { fixableFiles } from './fixable'
import { mendImports } from './mend-imports'

/** What {@link planFixes} would change. */
export interface FixPlan {
  readonly files: readonly FixedFile[]
  readonly refused: readonly RefusedFix[]
}

/** A file with its fixes. */
export interface FixedFile {
  readonly path: string
  /** Its text in the snapshot. */
  readonly before: string
  readonly after: string
  /** Those whose fixes were applied. */
  readonly findings: readonly Finding[]
}

/** A finding whose fix would bring in an error. */
export interface RefusedFix {
  readonly finding: Finding
  /** Its place is in the text as it would have been. */
  readonly error: Finding
}

/** The files with some of the fixes, and the errors that are new in them or in their importers. */
interface Trial {
  readonly files: readonly FixedFile[]
  readonly errors: readonly Finding[]
}

/**
 * Works out the texts after the first fix of each finding, with imports removed and added as the fixes require. It keeps
 * only fixes after which the matched packages have no new error. Dependencies and generated files are left alone, and so
 * is a fix that overlaps an earlier one.
 */
export async function planFixes(snapshot: Snapshot, options: QuestionOptions = {}): Promise<FixPlan> {
  const { findings } = await snapshot.findings(options)
  const isFixable = fixableFiles(snapshot)
  const refused: RefusedFix[] = []
  let accepted: readonly Finding[] = []
  let files: readonly FixedFile[] = []
  // Nearly always all the fixes are good, and one trial shows it. Otherwise halving finds the bad ones.
  const pending = [findings.filter(({ fixes, source }) => fixes?.[0]?.edits.length && isFixable(source.name))]
  for (let group = pending.pop(); group?.length; group = pending.pop()) {
    const candidates = accepted.concat(group)
    const trial = await attempt(snapshot, candidates, findings, options)
    if (trial.errors.length === 0) [accepted, files] = [candidates, trial.files]
    else if (group.length === 1) refused.push({ finding: group[0], error: trial.errors[0] })
    else pending.push(group.slice(group.length >> 1), group.slice(0, group.length >> 1))
  }
  return { files, refused }
}

async function attempt(
  snapshot: Snapshot,
  chosen: readonly Finding[],
  earlier: readonly Finding[],
  options: QuestionOptions,
): Promise<Trial> {
  let files = withFixes(snapshot, chosen)
  // A round only removes imports that are unused, or adds those that are used, so the rounds come to an end.
  for (;;) {
    const changed = snapshot.with({ overlay: new Map(files.map(({ path, after }) => [path, after])) })
    // The findings are wanted next anyway, and the errors are among them.
    const errors = newErrors(earlier, (await changed.findings(options)).findings)
    const mended: FixedFile[] = []
    for (const file of files) {
      const own = errors.filter(({ source }) => source.name === file.path)
      mended.push(own.length > 0 ? { ...file, after: await mendImports(changed, file.path, own, options) } : file)
    }
    if (mended.every(({ after }, index) => after === files[index].after)) return { files, errors }
    files = mended
  }
}

function withFixes(snapshot: Snapshot, findings: readonly Finding[]): FixedFile[] {
  const byFile = new Map<string, Finding[]>()
  for (const it of findings) if (!byFile.get(it.source.name)?.push(it)) byFile.set(it.source.name, [it])
  return [...byFile].flatMap(([path, own]) => {
    const before = snapshot.text(path) ?? ''
    const fixes = own.flatMap(({ fixes = [] }) => fixes.slice(0, 1))
    const { text: after, skipped } = applyFixes(before, fixes)
    const applied = own.filter((_, index) => !skipped.includes(fixes[index]))
    return after === before ? [] : { path, before, after, findings: applied }
  })
}

/** Places move, so an error is known by its file and its words. Only what an analyzer reports has a list of fixes. */
function newErrors(before: readonly Finding[], after: readonly Finding[]): Finding[] {
  const keyOf = ({ source, message }: Finding): string => `${source.name}\n${message}`
  const counts = new Map<string, number>()
  for (const error of before) if (!error.fixes) counts.set(keyOf(error), (counts.get(keyOf(error)) ?? 0) + 1)
  return after.filter((error) => {
    const count = counts.get(keyOf(error)) ?? 0
    if (count > 0) counts.set(keyOf(error), count - 1)
    return !error.fixes && count === 0
  })
}
