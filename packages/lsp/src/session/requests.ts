import type { QuestionOptions } from '@gotc/project'
import {
  type CancellationToken,
  ErrorCodes,
  LSPErrorCodes,
  type MessageConnection,
  type Range,
  RequestType,
  ResponseError,
  type TextDocumentIdentifier,
  type WorkDoneProgressParams,
} from 'vscode-languageserver'
import { type Handler, handle, type Question } from '../features/feature'
import type { CustomRequest } from '../options'
import { logBug } from '../transport/messages'
import { Progress } from '../transport/progress'

interface SelectionParams {
  readonly textDocument: TextDocumentIdentifier
  readonly range: Range
}

export function customHandler(method: string, answer: CustomRequest): Handler {
  return handle(new RequestType<SelectionParams, unknown, void>(method), ({ textDocument, range }, question) => {
    const view = question.view(textDocument?.uri)
    return answer(view.snapshot, view.span(range), view.options)
  })
}

/** Serves a request, with cancellation and progress. Whatever its handler throws becomes the reply. */
export function serveRequest(
  connection: MessageConnection,
  { method, answer }: Handler,
  ask: (options: QuestionOptions) => Question,
): void {
  connection.onRequest(
    method,
    async (params: WorkDoneProgressParams & Partial<SelectionParams>, token: CancellationToken) => {
      if (method.startsWith('textDocument/') && typeof params.textDocument?.uri !== 'string')
        throw new ResponseError(ErrorCodes.InvalidParams, 'textDocument.uri must be a string')
      const cancellation = new AbortController()
      const cancel = (): void => cancellation.abort(new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled'))
      if (token.isCancellationRequested) cancel()
      const listener = token.onCancellationRequested(cancel)
      const progress = new Progress(connection, 'Checking packages', async () => params.workDoneToken)
      try {
        cancellation.signal.throwIfAborted()
        return await answer(params, ask({ signal: cancellation.signal, onProgress: progress.report }))
      } catch (error) {
        if (!(error instanceof ResponseError)) logBug(connection, error)
        throw error
      } finally {
        listener.dispose()
        await progress.end()
      }
    },
  )
}
