import * as service from '@gotc/service'
import { FoldingRangeRequest } from 'vscode-languageserver'
import { type Feature, handle } from './feature'

export const foldingRanges: Feature = {
  capabilities: { foldingRangeProvider: true },
  handlers: [
    handle(FoldingRangeRequest.type, async ({ textDocument }, question) => {
      const view = question.view(textDocument.uri)
      const byLines = view.client.textDocument?.foldingRange?.lineFoldingOnly
      return (await service.foldingRanges(view.snapshot, view.file, view.options)).map((fold) => {
        const { start, end } = view.range(fold)
        return {
          startLine: start.line,
          endLine: end.line,
          kind: fold.kind === 'code' ? undefined : fold.kind,
          ...(!byLines && { startCharacter: start.character, endCharacter: end.character }),
        }
      })
    }),
  ],
}
