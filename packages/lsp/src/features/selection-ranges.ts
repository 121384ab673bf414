import * as service from '@gotc/service'
import { type SelectionRange, SelectionRangeRequest } from 'vscode-languageserver'
import { type Feature, handle } from './feature'

/** The answer is nested JSON, and a long chain of operators would be too deep for either side. */
const MAX_DEPTH = 100

export const selectionRanges: Feature = {
  capabilities: { selectionRangeProvider: true },
  handlers: [
    handle(SelectionRangeRequest.type, async ({ textDocument, positions }, question) => {
      const view = question.view(textDocument.uri)
      const offsets = positions.map((position) => view.point(position).offset)
      const chains = await service.selectionRanges(view.snapshot, view.file, offsets, view.options)
      return chains.map((spans, index) => {
        let outer: SelectionRange | undefined
        for (const span of spans.slice(0, MAX_DEPTH).reverse()) outer = { range: view.range(span), parent: outer }
        return outer ?? { range: { start: positions[index], end: positions[index] } }
      })
    }),
  ],
}
