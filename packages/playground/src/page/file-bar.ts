import { type SourceText, startingText, whyNotFileName } from '../workspace/workspace'
import type { Problem } from './checker/places'
import { byId } from './dom'
import { Tabs } from './tabs'

export interface FileBarHost {
  onOpen(name: string): void
  /** A file was added, renamed or deleted, and `open` is the one to show. */
  onFiles(files: readonly SourceText[], open: string): void
  onDeleted(name: string): void
}

/** The tabs of the files, and the buttons that add, rename and delete them. */
export class FileBar {
  private readonly tabs: Tabs<string>
  private readonly deleteButton = byId('delete-file', HTMLButtonElement)
  private open = ''

  constructor(
    private readonly host: FileBarHost,
    private readonly files: () => readonly SourceText[],
  ) {
    this.tabs = new Tabs(byId('files', HTMLElement), (name) => host.onOpen(name))
    byId('add-file', HTMLButtonElement).addEventListener('click', () => this.add())
    byId('rename-file', HTMLButtonElement).addEventListener('click', () => this.rename())
    this.deleteButton.addEventListener('click', () => this.delete())
  }

  show(open: string, problems: readonly Problem[]): void {
    this.open = open
    const errors = problems.filter(({ severity }) => severity === 'error')
    const tabs = this.files().map(({ name }) => ({
      id: name,
      label: name,
      errors: errors.filter(({ location }) => location.file === name).length,
    }))
    this.tabs.show(tabs, open)
    this.deleteButton.hidden = tabs.length === 1
  }

  private add(): void {
    const files = this.files()
    askForName('New file', '', files, (name) => {
      this.host.onFiles([...files, { name, text: startingText(name, files) }], name)
    })
  }

  private rename(): void {
    askForName('Rename file', this.open, this.others(), (name) => {
      const renamed = this.files().map((file) => (file.name === this.open ? { ...file, name } : file))
      this.host.onFiles(renamed, name)
    })
  }

  private delete(): void {
    const { open } = this
    const others = this.others()
    this.host.onFiles(others, others[0].name)
    this.host.onDeleted(open)
  }

  private others(): SourceText[] {
    return this.files().filter(({ name }) => name !== this.open)
  }
}

function askForName(title: string, initial: string, others: readonly SourceText[], use: (name: string) => void): void {
  const dialog = byId('file-dialog', HTMLDialogElement)
  const input = byId('file-name', HTMLInputElement)
  const taken = others.map(({ name }) => name)
  byId('file-dialog-title', HTMLElement).textContent = title
  input.value = initial
  input.setCustomValidity('')
  input.oninput = (): void => input.setCustomValidity(whyNotFileName(input.value, taken) ?? '')
  byId('file-cancel', HTMLButtonElement).onclick = (): void => dialog.close()
  byId('file-form', HTMLFormElement).onsubmit = (event): void => {
    event.preventDefault()
    // Closing restores the focus, which `use` may then move.
    dialog.close()
    use(input.value)
  }
  dialog.showModal()
}
