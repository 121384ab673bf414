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

/** Brings the editor's diagnostics up to date. Any change aborts it, so all that it posts is about the present. */
export class Sweep {
  constructor(
    private readonly around: Surroundings,
    private readonly options: QuestionOptions & { readonly signal: AbortSignal },
  ) {}

  /** The errors of the file that was edited last. */
  async first(): Promise<void> {
    for (const file of this.openFiles().slice(0, 1)) await this.diagnoseFile(file, { skipTests: true })
  }

  /** Errors before warnings, and of each the open files before the others. */
  async rest(): Promise<void> {
    const { vet = true } = this.around.workspace.settings
    for (const analyze of vet ? [false, true] : [false]) {
      for (const file of this.openFiles()) await this.diagnoseFile(file, { analyze })
      await this.diagnoseOthers(analyze)
    }
  }

  /** The latest first. */
  private openFiles(): string[] {
    const { documents, workspace } = this.around
    return [...documents.all.keys()].filter((file) => !workspace.isDependency(file)).reverse()
  }

  private async diagnoseFile(file: string, depth: Pick<DiagnoseOptions, 'analyze' | 'skipTests'>): Promise<void> {
    const view = this.around.viewOf(this.around.workspace.buildOf(file).project.snapshot, this.options)
    const diagnosis = await diagnose(view.snapshot, { ...this.options, ...depth, file })
    this.options.signal.throwIfAborted()
    const problems = [...diagnosis.problems, ...this.around.workspace.configs.problems.filter((it) => it.file === file)]
    this.around.board.post(file, view, { ...diagnosis, problems }, this.isLastWord(depth.analyze ?? false))
  }

  private async diagnoseOthers(analyze: boolean): Promise<void> {
    const { workspace, board, viewOf } = this.around
    const open = new Set(this.openFiles())
    const isLastWord = this.isLastWord(analyze)
    const faulty = new Set<string>()
    for (const { project } of workspace.activeBuilds()) {
      const view = viewOf(project.snapshot, this.options)
      const diagnosis = await diagnose(view.snapshot, { ...this.options, analyze })
      this.options.signal.throwIfAborted()
      for (const [file, problems] of byFile([...diagnosis.problems, ...workspace.configs.problems])) {
        if (!open.has(file) && !faulty.has(file)) board.post(file, view, { problems, failures: [] }, isLastWord)
        faulty.add(file)
      }
    }
    board.keepOnly((file, hasWarnings) => open.has(file) || faulty.has(file) || (hasWarnings && !isLastWord))
  }

  private isLastWord(analyze: boolean): boolean {
    return analyze || this.around.workspace.settings.vet === false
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
