import type { PathStyle } from '@gotc/loader'
import { Paths } from '@gotc/loader/internal'
import { ErrorCodes, ResponseError, type TextDocumentContentChangeEvent } from 'vscode-languageserver'
import type { ReadOnlyFolder, ServerOptions } from '../options'
import { declarationsFileAt, declarationsName, declarationsUri } from './declarations'
import { type Encoding, Lines } from './lines'
import { pathOfUri, uriOfPath } from './uris'

/** One version of a file that the editor has open. */
export interface Document {
  /** As the editor spells it. */
  readonly uri: string
  readonly file: string
  readonly version: number
  readonly text: string
}

/** The editor's buffers, and its names for files. */
export class Documents {
  encoding: Encoding = 'utf-16'
  /** By path, the last to be edited last. It is replaced and never changed, so a request can hold on to it. */
  all: ReadonlyMap<string, Document> = new Map()
  private readonly style: PathStyle
  private readonly paths: Paths
  private readonly dir: string
  private readonly declarations: ReadOnlyFolder | undefined
  /** The paths made up for buffers that are no files, by URI. */
  private readonly untitled = new Map<string, string>()

  constructor({ fileSystem, dir, declarations }: ServerOptions) {
    this.style = fileSystem.pathStyle
    this.paths = new Paths(this.style)
    this.dir = dir
    this.declarations = declarations
  }

  /** Gives `undefined` for what is neither a file nor has been open. */
  findFile(uri: string): string | undefined {
    const path = pathOfUri(uri, this.style)
    return path === undefined ? (this.untitled.get(uri) ?? declarationsFileAt(uri)) : this.paths.resolve(this.dir, path)
  }

  fileOf(uri: string): string {
    const file = this.findFile(uri)
    if (file === undefined) throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is neither a file nor open`)
    return file
  }

  uriOf(file: string): string {
    return this.all.get(file)?.uri ?? uriOfPath(file, this.style)
  }

  /** The URI of a file of declarations. */
  publish(file: string, text: string): string {
    const { declarations } = this
    if (!declarations) return declarationsUri(file)
    declarations.write(declarationsName(file), text)
    return uriOfPath(this.paths.join(declarations.dir, declarationsName(file)), this.style)
  }

  open(uri: string, version: number, text: string): Document {
    requireText(text)
    if (this.findFile(uri) === undefined)
      this.untitled.set(uri, this.paths.resolve(this.dir, `/untitled/${this.untitled.size + 1}/untitled.go`))
    return this.put({ uri, file: this.fileOf(uri), version, text })
  }

  change(uri: string, version: number, changes: readonly TextDocumentContentChangeEvent[]): Document {
    const document = this.all.get(this.fileOf(uri))
    if (!document) throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not open`)
    const text = changes.reduce((before, change) => this.edited(before, change), document.text)
    return this.put({ ...document, version, text })
  }

  close(file: string): void {
    this.all = this.without(file)
  }

  private edited(text: string, change: TextDocumentContentChangeEvent): string {
    requireText(change.text)
    if (!('range' in change) || !change.range) return change.text
    const { pos, end } = new Lines(text, this.encoding).spanOf(change.range)
    return text.slice(0, pos) + change.text + text.slice(end)
  }

  private put(document: Document): Document {
    this.all = this.without(document.file).set(document.file, document)
    return document
  }

  private without(file: string): Map<string, Document> {
    const rest = new Map(this.all)
    rest.delete(file)
    return rest
  }
}

function requireText(text: unknown): void {
  if (typeof text !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, 'the text must be a string')
}
