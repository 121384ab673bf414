import type { parseConfig } from '@gotc/config'
import type { BuildRules, Failure, GraphOptions, Host } from '@gotc/loader'
import type { Equipment, Footprint, QuestionOptions, Snapshot } from '@gotc/project'
import type { Location } from '@gotc/service'

/** What the server needs of its machine. Its projects are those of the editor's folders and files, not of `dir`. */
export interface ServerOptions extends Host, Equipment {
  /** What the server tells the editor as its version. */
  readonly version?: string
  /** Fetches what the patterns lack, and gives what went wrong. It is called only when the user has said so. */
  download?(patterns: readonly string[], options: GraphOptions & QuestionOptions): Promise<readonly Failure[]>
  /** That of `@gotc/config`. Without it no gotc.json is read, which keeps a page small. `serveStreams` has it by default. */
  readonly parseConfig?: typeof parseConfig
  /** Those of `@gotc/build`, which apply where the setting `build` or a gotc.json asks for them. */
  readonly buildRules?: BuildRules
  /** Is called, once, if the editor does not offer to watch files. */
  createWatcher?(): Promise<Watcher>
  /**
   * Where to put the declarations of standard packages when there is no GOROOT, for editors that open only files.
   * Without it they have URIs such as `gotc:/net/http.go`, and `workspace/textDocumentContent` gives their text.
   */
  readonly declarations?: ReadOnlyFolder
  /** More requests, by method. Each takes `{ textDocument, range }`, and its answer must be JSON. */
  readonly requests?: Readonly<Record<string, CustomRequest>>
}

export type CustomRequest = (snapshot: Snapshot, selection: Location, options: QuestionOptions) => unknown

export interface ReadOnlyFolder {
  readonly dir: string
  /** Makes a file below `dir` have this text. `name` has slashes. */
  write(name: string, text: string): void
}

export interface Watcher {
  /** Replaces what is watched. */
  watch(footprint: Footprint): Promise<void>
  /** Waits until something in the footprint may have changed. */
  stirred(): Promise<void>
}
