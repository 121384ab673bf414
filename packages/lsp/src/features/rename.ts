import * as service from '@gotc/service'
import { LSPErrorCodes, PrepareRenameRequest, RenameRequest, ResponseError } from 'vscode-languageserver'
import { type Feature, handle } from './feature'

export const rename: Feature = {
  capabilities: { renameProvider: { prepareProvider: true } },
  handlers: [
    handle(PrepareRenameRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = accepted(await service.renamable(view.snapshot, view.point(position), view.options))
      return { range: view.range(found), placeholder: found.name }
    }),
    handle(RenameRequest.type, async ({ textDocument, position, newName }, question) => {
      const view = question.view(textDocument.uri)
      const renaming = accepted(await service.rename(view.snapshot, view.point(position), newName, view.options))
      return view.workspaceEdit(renaming.edits)
    }),
  ],
}

function accepted<Answer extends object>(answer: Answer | service.Refusal): Answer {
  if ('refusal' in answer) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.refusal)
  return answer
}
