import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands'
import { goLanguage } from '@codemirror/lang-go'
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from '@codemirror/language'
import { type Diagnostic, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint'
import { closeReferencePanel, type LSPClient } from '@codemirror/lsp-client'
import { searchKeymap } from '@codemirror/search'
import { EditorState, type Extension, type Transaction, type TransactionSpec } from '@codemirror/state'
import {
  type Command,
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
} from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import type { SourceText } from '../../workspace/workspace'
import { type Fix, type Problem, type Range, uriOf } from '../checker/places'
import { assistance } from './assistance'

/** What the editor tells the page, and asks of it. */
export interface EditorHost {
  goToDefinition(range: Range): void
  onEdit(file: SourceText): void
  onMove(): void
}

/** One CodeMirror view, which keeps the selection and the undo history of each file that it has shown. */
export class Editor {
  private readonly view: EditorView
  private readonly states = new Map<string, EditorState>()
  private readonly extensions: Extension
  private fileName = ''

  constructor(
    parent: HTMLElement,
    private readonly client: LSPClient,
    host: EditorHost,
  ) {
    this.extensions = [
      assistance((offset) => host.goToDefinition({ file: this.fileName, from: offset, to: offset })),
      editing(),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) host.onEdit({ name: this.fileName, text: state.doc.toString() })
        else if (selectionSet) host.onMove()
      }),
    ]
    this.view = new EditorView({ parent })
  }

  get selection(): Range {
    const { from, to } = this.view.state.selection.main
    return { file: this.fileName, from, to }
  }

  open(file: SourceText): void {
    // The client forgets a view's edits with the view, and the list of references would outlive its places.
    this.client.sync()
    closeReferencePanel(this.view)
    this.states.set(this.fileName, this.view.state)
    this.fileName = file.name
    this.view.setState(this.stateOf(file))
    this.view.dispatch({ scrollIntoView: true })
  }

  /** Changes a file that is not in view. It can be undone there. */
  updateHidden(file: SourceText, update: TransactionSpec): Transaction {
    const transaction = this.stateOf(file).update(update)
    this.states.set(file.name, transaction.state)
    return transaction
  }

  run(command: Command): void {
    this.view.focus()
    command(this.view)
  }

  /** Selects a range of the open file. */
  select(range: Range): void {
    const { from, to } = this.clamp(range)
    const effects = EditorView.scrollIntoView(from, { yMargin: 48 })
    this.view.dispatch({ selection: { anchor: to, head: from }, effects })
  }

  focus(): void {
    this.view.focus()
  }

  underline(problems: readonly Problem[], fixes: ReadonlyMap<Problem, readonly Fix[]>): void {
    const diagnostics = problems
      .filter(({ location }) => location.file === this.fileName)
      .map((problem): Diagnostic => {
        const actions = fixes.get(problem)?.map(({ title, apply }) => ({ name: title, apply }))
        return { ...this.clamp(problem.location), severity: problem.severity, message: problem.message, actions }
      })
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics))
  }

  private stateOf({ name, text }: SourceText): EditorState {
    const kept = this.states.get(name)
    if (kept?.doc.toString() === text) return kept
    return EditorState.create({ doc: text, extensions: [this.client.plugin(uriOf(name), 'go'), this.extensions] })
  }

  private clamp({ from, to }: Range): { from: number; to: number } {
    const { length } = this.view.state.doc
    return { from: Math.min(from, length), to: Math.min(Math.max(from, to), length) }
  }
}

function editing(): Extension {
  return [
    goLanguage,
    syntaxHighlighting(classHighlighter),
    lineNumbers(),
    highlightActiveLineGutter(),
    drawSelection(),
    history(),
    indentUnit.of('\t'),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    EditorView.contentAttributes.of({
      'aria-label': 'Go source',
      'aria-description': 'Tab indents. Press Escape and then Tab to leave the editor.',
    }),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      indentWithTab,
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      ...searchKeymap,
    ]),
  ]
}
