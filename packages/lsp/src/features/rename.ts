import * as service from '@gotc/service'
import {
  LSPErrorCodes,
  PrepareRenameRequest,
  RenameRequest,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import type { View } from '../text/view'
import { type Feature, handle, type Question } from './feature'

const FOREIGN = 'foreign'

export const rename: Feature = {
  capabilities: { renameProvider: true },
  capabilitiesFor: ({ textDocument }) =>
    textDocument?.rename?.prepareSupport && { renameProvider: { prepareProvider: true } },
  handlers: [
    handle(PrepareRenameRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = accepted(await service.renamable(view.snapshot, view.point(position), optionsOf(view, question)))
      return { range: view.range(found), placeholder: found.name }
    }),
    handle(RenameRequest.type, async ({ textDocument, position, newName }, question) => {
      const view = question.view(textDocument.uri)
      const renaming = await service.rename(view.snapshot, view.point(position), newName, optionsOf(view, question))
      const { edits, foreignFiles, keptMethods } = accepted(renaming)
      if (keptMethods.length > 0) question.warn(keptWarning(keptMethods, view))
      const edit = view.workspaceEdit(edits)
      if (foreignFiles.length === 0) return edit
      const warning = `This rename edits ${oneOf(foreignFiles)} outside the project. Other projects may depend on that code.`
      if (edit.documentChanges && view.client.workspace?.workspaceEdit?.changeAnnotationSupport)
        return needingConfirmation(edit, warning)
      question.warn(warning)
      return edit
    }),
  ],
}

function optionsOf({ options }: View, { settings }: Question): service.RenameOptions {
  return { ...options, dependencies: settings.renameInDependencies ?? true }
}

function accepted<Answer extends object>(answer: Answer | service.Refusal): Answer {
  if ('refusal' in answer) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.refusal)
  return answer
}

function keptWarning(methods: readonly service.Location[], view: View): string {
  const lines = methods.map(({ file, pos }) => `${file}:${view.linesOf(file).positionAt(pos).line + 1}`)
  return `The method keeps its old name at ${oneOf(lines)}, whose type no code uses as the interface. A type assertion will no longer find it.`
}

function oneOf([first, ...others]: readonly string[]): string {
  return others.length > 0 ? `${first} (and ${others.length} more)` : first
}

/** All of the edits are marked, since the project's own would break it without the others. */
function needingConfirmation({ documentChanges }: WorkspaceEdit, description: string): WorkspaceEdit {
  return {
    changeAnnotations: {
      [FOREIGN]: { label: 'Rename in dependencies or GOROOT too', description, needsConfirmation: true },
    },
    documentChanges: documentChanges?.map((change) =>
      'edits' in change ? { ...change, edits: change.edits.map((it) => ({ ...it, annotationId: FOREIGN })) } : change,
    ),
  }
}
