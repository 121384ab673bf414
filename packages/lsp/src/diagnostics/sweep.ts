import type { QuestionOptions, Snapshot } from '@gotc/project'
import { type DiagnoseOptions, diagnose, type Problem } from '@gotc/service'
import type { Documents } from '../text/documents'
import type { View } from '../text/view'
import type { Workspace } from '../workspace/workspace'
import type { Board } from './board'

export interface Surroundings {
  readonly workspace: Workspace
  readonly documents: Documents
  readonly board: Board
  viewOf(snapshot: Snapshot, options: QuestionOptions): View
}

/** How far a round looks. The analyzers and the rules of the build are slow, and only the last round has them. */
type Round = Pick<DiagnoseOptions, 'analyze' | 'skipTests' | 'skipBuildRules'>

const QUICK: Round = { skipBuildRules: true }

/** Brings the editor's diagnostics up to date. Any change aborts it, so all that it posts is about the present. */
export class Sweep {
  constructor(
    private readonly around: Surroundings,
    private readonly options: QuestionOptions & { readonly signal: AbortSignal },
  ) {}

  /** The errors of the file that was edited last. */
  async first(): Promise<void> {
    for (const file of this.openFiles().slice(0, 1)) await this.diagnoseFile(file, { ...QUICK, skipTests: true })
  }

  /** Errors before warnings, and of each the open files before the others. */
  async rest(): Promise<void> {
    await this.diagnoseAll(QUICK)
    if (!this.isLastWord(QUICK)) await this.diagnoseAll({ analyze: this.around.workspace.settings.vet ?? true })
  }

  private async diagnoseAll(round: Round): Promise<void> {
    for (const file of this.openFiles()) await this.diagnoseFile(file, round)
    await this.diagnoseOthers(round)
  }

  /** The latest first. */
  private openFiles(): string[] {
    const { documents, workspace } = this.around
    return [...documents.all.keys()].filter((file) => !workspace.isDependency(file)).reverse()
  }

  private async diagnoseFile(file: string, round: Round): Promise<void> {
    const view = this.around.viewOf(this.around.workspace.buildOf(file).project.snapshot, this.options)
    const diagnosis = await diagnose(view.snapshot, { ...this.options, ...round, file })
    this.options.signal.throwIfAborted()
    const problems = [...diagnosis.problems, ...this.around.workspace.configs.problems.filter((it) => it.file === file)]
    this.around.board.post(file, view, { ...diagnosis, problems }, this.isLastWord(round))
  }

  private async diagnoseOthers(round: Round): Promise<void> {
    const { workspace, board, viewOf } = this.around
    const open = new Set(this.openFiles())
    const builds = workspace.activeBuilds()
    const isLastWord = this.isLastWord(round)
    const faulty = new Set<string>()
    for (const { project } of builds) {
      const view = viewOf(project.snapshot, this.options)
      const diagnosis = await diagnose(view.snapshot, { ...this.options, ...round })
      this.options.signal.throwIfAborted()
      for (const [file, problems] of byFile([...diagnosis.problems, ...workspace.configs.problems])) {
        if (!open.has(file) && !faulty.has(file)) board.post(file, view, { problems, failures: [] }, isLastWord)
        faulty.add(file)
      }
    }
    board.keepOnly((file, hasLate) => open.has(file) || faulty.has(file) || (hasLate && !isLastWord))
  }

  private isLastWord({ skipBuildRules }: Round): boolean {
    const { settings, hasBuildRules } = this.around.workspace
    return !skipBuildRules || (settings.vet === false && !hasBuildRules)
  }
}

function byFile(problems: readonly Problem[]): Map<string, Problem[]> {
  const groups = new Map<string, Problem[]>()
  for (const problem of problems) {
    const group = groups.get(problem.file) ?? []
    group.push(problem)
    groups.set(problem.file, group)
  }
  return groups
}
