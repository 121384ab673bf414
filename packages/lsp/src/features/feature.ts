import type { ClientCapabilities, RequestType, ServerCapabilities } from 'vscode-languageserver'
import type { FileView, View } from '../text/view'
import type { UserSettings } from '../workspace/settings'

/** What a handler may ask about. It should ask before it first waits, so that no later edit comes between. */
export interface Question {
  /** The project that holds a file. */
  view(uri: string): FileView
  /** Each project of the editor's folders. */
  views(): View[]
  readonly settings: UserSettings
  /** Tells the user what the answer has no room for. */
  warn(message: string): void
}

export interface Handler {
  readonly method: string
  answer(params: unknown, question: Question): unknown
}

/** Some requests, and what the server says of them when it starts. */
export interface Feature {
  readonly capabilities: ServerCapabilities
  /** What takes their place if the client can do more. */
  capabilitiesFor?(client: ClientCapabilities): ServerCapabilities | false | undefined
  readonly handlers: readonly Handler[]
}

/** What `answer` throws is the reply. Anything but a `ResponseError` counts as a bug. */
export function handle<Params, Result, Data>(
  { method }: RequestType<Params, Result, Data>,
  answer: (params: Params, question: Question) => NoInfer<Result> | Promise<NoInfer<Result>>,
): Handler {
  return { method, answer }
}
