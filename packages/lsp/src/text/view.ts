import type { QuestionOptions, Snapshot } from '@gotc/project'
import { type FileEdit, type Location, type Point, textOf } from '@gotc/service'
import type * as lsp from 'vscode-languageserver'
import { isDeclarationsFile } from './declarations'
import type { Document, Documents } from './documents'
import { Lines, type Span } from './lines'

/** A snapshot in the client's terms. Edits that come later do not reach it. */
export class View {
  private readonly open: ReadonlyMap<string, Document>
  private readonly lines = new Map<string, Lines>()
  private readonly published = new Map<string, string>()

  /** @param options For the service's functions: cancellation and progress. */
  constructor(
    readonly snapshot: Snapshot,
    readonly options: QuestionOptions,
    readonly client: lsp.ClientCapabilities,
    private readonly documents: Documents,
  ) {
    this.open = documents.all
  }

  linesOf(file: string): Lines {
    const lines = this.lines.get(file) ?? this.measure(file)
    this.lines.set(file, lines)
    return lines
  }

  uriOf(file: string): string {
    if (!isDeclarationsFile(file)) return this.documents.uriOf(file)
    const uri = this.published.get(file) ?? this.documents.publish(file, textOf(this.snapshot, file) ?? '')
    this.published.set(file, uri)
    return uri
  }

  /** Gives `undefined` unless the file is open. */
  versionOf(file: string): number | undefined {
    return this.open.get(file)?.version
  }

  location(location: Location): lsp.Location {
    return { uri: this.uriOf(location.file), range: this.linesOf(location.file).rangeOf(location) }
  }

  textEdits({ file, edits }: FileEdit): lsp.TextEdit[] {
    return edits.map((edit) => ({ range: this.linesOf(file).rangeOf(edit), newText: edit.text }))
  }

  /** With the versions of the open files, if the client can check them. */
  workspaceEdit(edits: readonly FileEdit[]): lsp.WorkspaceEdit {
    if (!this.client.workspace?.workspaceEdit?.documentChanges)
      return { changes: Object.fromEntries(edits.map((edit) => [this.uriOf(edit.file), this.textEdits(edit)])) }
    return {
      documentChanges: edits.map((edit) => ({
        textDocument: { uri: this.uriOf(edit.file), version: this.versionOf(edit.file) ?? null },
        edits: this.textEdits(edit),
      })),
    }
  }

  private measure(file: string): Lines {
    const { encoding } = this.documents
    const document = this.open.get(file)
    if (document) return new Lines(document.text, encoding)
    const text = textOf(this.snapshot, file) ?? ''
    return new Lines(text, encoding, text.startsWith('\ufeff') ? 1 : 0)
  }
}

/** The view for a request about one file. */
export class FileView extends View {
  constructor(
    readonly file: string,
    ...view: ConstructorParameters<typeof View>
  ) {
    super(...view)
  }

  point(position: lsp.Position): Point {
    return { file: this.file, offset: this.linesOf(this.file).offsetAt(position) }
  }

  span(range: lsp.Range): Location {
    return { file: this.file, ...this.linesOf(this.file).spanOf(range) }
  }

  position(offset: number): lsp.Position {
    return this.linesOf(this.file).positionAt(offset)
  }

  range(span: Span): lsp.Range {
    return this.linesOf(this.file).rangeOf(span)
  }
}
