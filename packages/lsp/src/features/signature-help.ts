import * as service from '@gotc/service'
import { SignatureHelpRequest } from 'vscode-languageserver'
import { type Feature, handle } from './feature'

export const signatureHelp: Feature = {
  capabilities: { signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] } },
  handlers: [
    handle(SignatureHelpRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = await service.signatureHelp(view.snapshot, view.point(position), view.options)
      if (!found) return null
      const { label, doc, active } = found
      const { signatureInformation } = view.client.textDocument?.signatureHelp ?? {}
      const takesOffsets = signatureInformation?.parameterInformation?.labelOffsetSupport
      const parameters = found.parameters.map(({ pos, end }) => ({
        label: takesOffsets ? ([pos, end] as [number, number]) : label.slice(pos, end),
      }))
      return {
        signatures: [{ label, parameters, documentation: doc.trimEnd() || undefined }],
        activeSignature: 0,
        activeParameter: active ?? parameters.length,
      }
    }),
  ],
}
