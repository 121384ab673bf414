import { formatFile } from '@gotc/service'
import { DocumentFormattingRequest } from 'vscode-languageserver'
import { type Feature, handle } from './feature'

export const formatting: Feature = {
  capabilities: { documentFormattingProvider: true },
  handlers: [
    handle(DocumentFormattingRequest.type, async ({ textDocument }, question) => {
      const view = question.view(textDocument.uri)
      return view.textEdits({ file: view.file, edits: await formatFile(view.snapshot, view.file, view.options) })
    }),
  ],
}
