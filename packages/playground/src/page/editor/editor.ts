import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands'
import { goLanguage } from '@codemirror/lang-go'
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from '@codemirror/language'
import { type Diagnostic, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint'
import { searchKeymap } from '@codemirror/search'
import { EditorState, type Extension } from '@codemirror/state'
import { drawSelection, EditorView, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import type { Problem, Range } from '../../service/protocol'
import type { SourceText } from '../../workspace/workspace'
import { type Assistant, assistance } from './assistance'

/** What the editor tells the page, and asks of it. */
export interface EditorHost extends Assistant {
  onEdit(file: SourceText): void
  onMove(): void
}

/** One CodeMirror view, which keeps the selection and the undo history of each file that it has shown. */
export class Editor {
  private readonly view: EditorView
  private readonly states = new Map<string, EditorState>()
  private readonly extensions: Extension
  private fileName = ''

  constructor(parent: HTMLElement, host: EditorHost) {
    this.extensions = [
      assistance(host, () => this.fileName),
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

  open({ name, text }: SourceText): void {
    this.states.set(this.fileName, this.view.state)
    const kept = this.states.get(name)
    this.fileName = name
    const isCurrent = kept !== undefined && kept.doc.toString() === text
    this.view.setState(isCurrent ? kept : EditorState.create({ doc: text, extensions: this.extensions }))
    this.view.dispatch({ scrollIntoView: true })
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

  underline(problems: readonly Problem[]): void {
    const diagnostics = problems.flatMap(({ location, severity, message }): Diagnostic[] =>
      location?.file === this.fileName ? [{ ...this.visible(location), severity, message }] : [],
    )
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics))
  }

  /** A problem at a point is shown on the word that starts there. */
  private visible(range: Range): { from: number; to: number } {
    const { from, to } = this.clamp(range)
    return { from, to: from === to ? (this.view.state.wordAt(from)?.to ?? to) : to }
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
