import * as service from '@gotc/service'
import { DocumentHighlightKind, DocumentHighlightRequest } from 'vscode-languageserver'
import { type Feature, handle } from './feature'

const KINDS = { text: DocumentHighlightKind.Text, read: DocumentHighlightKind.Read, write: DocumentHighlightKind.Write }

export const highlights: Feature = {
  capabilities: { documentHighlightProvider: true },
  handlers: [
    handle(DocumentHighlightRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = await service.highlights(view.snapshot, view.point(position), view.options)
      return found.map((highlight) => ({ range: view.range(highlight), kind: KINDS[highlight.kind] }))
    }),
  ],
}
