import * as service from '@gotc/service'
import {
  LSPErrorCodes,
  PrepareRenameRequest,
  RenameRequest,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import type { View } from '../text/view'
import { type Feature, handle } from './feature'

const FOREIGN = 'foreign'

export const rename: Feature = {
  capabilities: { renameProvider: { prepareProvider: true } },
  handlers: [
    handle(PrepareRenameRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = accepted(await service.renamable(view.snapshot, view.point(position), optionsOf(view)))
      return { range: view.range(found), placeholder: found.name }
    }),
    handle(RenameRequest.type, async ({ textDocument, position, newName }, question) => {
      const view = question.view(textDocument.uri)
      const renaming = accepted(await service.rename(view.snapshot, view.point(position), newName, optionsOf(view)))
      const edit = view.workspaceEdit(renaming.edits)
      const canAsk = view.client.workspace?.workspaceEdit?.changeAnnotationSupport
      return renaming.foreignFiles.length > 0 && canAsk ? needingConfirmation(edit) : edit
    }),
  ],
}

/** As with gopls, a rename follows a name into dependencies. */
function optionsOf({ options }: View): service.RenameOptions {
  return { ...options, dependencies: true }
}

function accepted<Answer extends object>(answer: Answer | service.Refusal): Answer {
  if ('refusal' in answer) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.refusal)
  return answer
}

/** All of the edits are marked, since the project's own would break it without the others. */
function needingConfirmation(edit: WorkspaceEdit): WorkspaceEdit {
  if (!edit.documentChanges) return edit
  const label = 'Rename, also in dependencies or GOROOT, which other projects share'
  return {
    changeAnnotations: { [FOREIGN]: { label, needsConfirmation: true } },
    documentChanges: edit.documentChanges.map((change) =>
      'edits' in change ? { ...change, edits: change.edits.map((it) => ({ ...it, annotationId: FOREIGN })) } : change,
    ),
  }
}
