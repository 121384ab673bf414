import { findReferences, formatDocument, renameSymbol } from '@codemirror/lsp-client'
import type { Transaction, TransactionSpec } from '@codemirror/state'
import type { Example } from '../examples/example'
import { LANGUAGE_EXAMPLES } from '../examples/language'
import { decodeLink } from '../workspace/link'
import { type SourceText, type Workspace, withText } from '../workspace/workspace'
import { AddressBar } from './address-bar'
import { Checker } from './checker/checker'
import type { Fix, Problem, Range } from './checker/places'
import { Debounced } from './debounce'
import { byId } from './dom'
import { Editor } from './editor/editor'
import { FileBar } from './file-bar'
import { Notice } from './notice'
import { CursorPanels } from './panels/cursor-panels'
import { ProblemList } from './panels/problem-list'
import { type Settings, showExampleTitle, Toolbar } from './toolbar'

const [DEFAULT_EXAMPLE] = LANGUAGE_EXAMPLES

/** Finding a fix may take a check of its own, so only the first problems get theirs. */
const MOST_PROBLEMS_WITH_FIXES = 20

/** Owns the workspace, and keeps the parts of the page, the checker and the URL in step with it. */
export class Playground {
  private workspace: Workspace = DEFAULT_EXAMPLE.workspace
  private problems: readonly Problem[] = []
  private fixes = new Map<Problem, readonly Fix[]>()

  private readonly checker = new Checker({
    startWorker: () => new Worker(new URL('../worker/worker.ts', import.meta.url), { type: 'module' }),
    onFailure: (failure) => this.showFailure(failure),
    display: (name) => this.openFile(name),
    update: (name, update) => this.updateHidden(name, update),
  })
  private readonly notice = new Notice()
  private readonly addressBar = new AddressBar((reason) => this.notice.warn(`The link is not up to date: ${reason}.`))
  private readonly problemList = new ProblemList((location) => this.reveal(location))
  private readonly panels = new CursorPanels((range) => this.editor.select({ ...this.editor.selection, ...range }))
  private readonly toolbar = new Toolbar({
    onExample: (example) => this.chooseExample(example),
    onSettings: (settings) => this.changeSettings(settings),
  })
  private readonly fileBar = new FileBar(
    {
      onOpen: (name) => this.openFile(name),
      onFiles: (files, open) => this.changeFiles(files, open),
      onDeleted: (name) => this.notice.inform(`Deleted ${name}. The browser’s Back button restores it.`),
    },
    () => this.workspace.files,
  )
  private readonly editor: Editor = new Editor(byId('editor', HTMLElement), this.checker.client, {
    onEdit: (file) => this.edit(file),
    onMove: () => this.inspecting.schedule(),
    goToDefinition: (range) => this.goToDefinition(range),
  })

  private readonly checking = new Debounced(150, () => this.check())
  private readonly inspecting = new Debounced(40, () => this.inspect())
  private readonly saving = new Debounced(400, () => this.addressBar.replace(this.workspace))

  /** Shows what the URL holds, now and whenever it changes. */
  async start(): Promise<void> {
    byId('share', HTMLButtonElement).addEventListener('click', () => this.share())
    byId('definition', HTMLButtonElement).addEventListener('click', () => this.goToDefinition(this.editor.selection))
    byId('references', HTMLButtonElement).addEventListener('click', () => this.editor.run(findReferences))
    byId('rename', HTMLButtonElement).addEventListener('click', () => this.editor.run(renameSymbol))
    byId('format', HTMLButtonElement).addEventListener('click', () => this.editor.run(formatDocument))
    addEventListener('blur', () => this.saving.flush())
    addEventListener('hashchange', () => this.openLink())
    await this.openLink()
  }

  private async openLink(): Promise<void> {
    this.saving.cancel()
    this.notice.hide()
    const fragment = location.hash
    if (fragment === '') return this.showExample(DEFAULT_EXAMPLE)
    const link = await decodeLink(fragment)
    if (fragment !== location.hash) return
    if (link.workspace === undefined) {
      this.notice.warn(`This link cannot be opened: ${link.reason}. Here is the default example instead.`)
      return this.showExample(DEFAULT_EXAMPLE)
    }
    if (link.warnings.length > 0) this.notice.warn(link.warnings.join(' '))
    this.show(link.workspace, link.workspace.files[0].name)
  }

  private async share(): Promise<void> {
    if (!(await this.addressBar.replace(this.workspace))) return
    try {
      await navigator.clipboard.writeText(location.href)
      this.notice.inform('Link copied. It holds the code and the settings.')
    } catch {
      this.notice.inform('Copy the link from the address bar. It holds the code and the settings.')
    }
  }

  private chooseExample(example: Example): void {
    this.saving.flush()
    this.notice.hide()
    this.showExample(example)
    this.addressBar.push(this.workspace)
  }

  private showExample(example: Example): void {
    const [{ name, text }] = example.workspace.files
    const start = text.indexOf(example.startAt)
    this.show(example.workspace, name)
    this.editor.select({ file: name, from: start, to: start })
    this.panels.select(example.panel)
    showExampleTitle(example)
  }

  private changeFiles(files: readonly SourceText[], open: string): void {
    this.saving.flush()
    this.show({ ...this.workspace, files }, open)
    const end = files.find(({ name }) => name === open)?.text.length ?? 0
    this.reveal({ file: open, from: end, to: end })
    this.addressBar.push(this.workspace)
  }

  private changeSettings(settings: Settings): void {
    this.toolbar.show(settings)
    this.setWorkspace({ ...this.workspace, ...settings })
    this.checking.flush()
    this.saving.schedule()
  }

  private edit({ name, text }: SourceText): void {
    this.setWorkspace(withText(this.workspace, name, text))
    this.saving.schedule()
  }

  private updateHidden(name: string, update: TransactionSpec): Transaction {
    const text = this.workspace.files.find((file) => file.name === name)?.text ?? ''
    const transaction = this.editor.updateHidden({ name, text }, update)
    this.edit({ name, text: transaction.newDoc.toString() })
    return transaction
  }

  private show(workspace: Workspace, open: string): void {
    this.problems = []
    this.checker.load(workspace)
    this.setWorkspace(workspace)
    this.toolbar.show(workspace)
    this.openFile(open)
    this.checking.flush()
  }

  private setWorkspace(workspace: Workspace): void {
    this.workspace = workspace
    this.checker.follow(workspace)
    showExampleTitle(undefined)
    this.problemList.markStale()
    this.checking.schedule()
  }

  private openFile(name: string): void {
    const file = this.workspace.files.find((it) => it.name === name)
    if (file === undefined) return
    this.editor.open(file)
    this.markProblems()
    this.inspecting.schedule()
  }

  private reveal(range: Range): void {
    if (range.file !== this.editor.selection.file) this.openFile(range.file)
    this.editor.select(range)
    this.editor.focus()
  }

  private async goToDefinition(range: Range): Promise<void> {
    const found = await this.checker.definition(range)
    if (found === 'outside') this.notice.inform('There is no source to show: it is in the standard library.')
    else if (found) this.reveal(found)
  }

  private async check(): Promise<void> {
    const problems = await this.checker.problems()
    if (problems === undefined) return
    this.problems = problems
    this.fixes = new Map()
    this.problemList.show(problems)
    this.markProblems()
    await Promise.all([this.inspect(), this.offerFixes(problems)])
  }

  private async offerFixes(problems: readonly Problem[]): Promise<void> {
    for (const problem of problems.slice(0, MOST_PROBLEMS_WITH_FIXES)) {
      const fixes = await this.checker.fixesFor(problem)
      if (fixes === undefined) return
      this.fixes.set(problem, fixes)
      this.problemList.addFixes(problem, fixes)
    }
    if (problems.length > 0) this.markProblems()
  }

  private showFailure(failure: string): void {
    this.problems = []
    this.problemList.showFailure(failure)
    this.markProblems()
    this.panels.show(undefined)
  }

  private markProblems(): void {
    this.editor.underline(this.problems, this.fixes)
    this.fileBar.show(this.editor.selection.file, this.problems)
  }

  private async inspect(): Promise<void> {
    const { selection } = this.editor
    const inspection = await this.checker.inspect(selection)
    if (inspection && selection.file === this.editor.selection.file) this.panels.show(inspection)
  }
}
