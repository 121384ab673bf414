import * as service from '@gotc/service'
import {
  DefinitionRequest,
  type Location,
  ReferencesRequest,
  type TextDocumentPositionParams,
} from 'vscode-languageserver'
import { type Feature, handle, type Question } from './feature'

export const navigation: Feature = {
  capabilities: {
    definitionProvider: true,
    referencesProvider: true,
  },
  handlers: [
    handle(DefinitionRequest.type, locations(service.definition)),
    handle(ReferencesRequest.type, async ({ textDocument, position, context }, question) => {
      const view = question.view(textDocument.uri)
      const found = await service.references(view.snapshot, view.point(position), view.options)
      return found
        .filter(({ isDeclaration }) => context.includeDeclaration || !isDeclaration)
        .map((it) => view.location(it))
    }),
  ],
}

export function locations(
  find: typeof service.definition,
): (params: TextDocumentPositionParams, question: Question) => Promise<Location[]> {
  return async ({ textDocument, position }, question) => {
    const view = question.view(textDocument.uri)
    const found = await find(view.snapshot, view.point(position), view.options)
    return found.map((location) => view.location(location))
  }
}
