import * as service from '@gotc/service'
import { type InlayHint, InlayHintKind, InlayHintRequest } from 'vscode-languageserver'
import { type Feature, handle } from './feature'

const LOOKS: Readonly<Record<service.InlayHint['kind'], Partial<InlayHint>>> = {
  parameter: { kind: InlayHintKind.Parameter, paddingRight: true },
  field: { kind: InlayHintKind.Parameter, paddingRight: true },
  type: { kind: InlayHintKind.Type, paddingLeft: true },
  typeArguments: { kind: InlayHintKind.Type },
  value: { paddingLeft: true },
}

export const inlayHints: Feature = {
  capabilities: { inlayHintProvider: true },
  handlers: [
    handle(InlayHintRequest.type, async ({ textDocument, range }, question) => {
      const view = question.view(textDocument.uri)
      const hints = await service.inlayHints(view.snapshot, view.span(range), view.options)
      return hints.map(({ kind, offset, label }) => ({ ...LOOKS[kind], position: view.position(offset), label }))
    }),
  ],
}
