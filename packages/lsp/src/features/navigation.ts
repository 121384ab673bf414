import * as service from '@gotc/service'
import {
  DefinitionRequest,
  ImplementationRequest,
  type Location,
  ReferencesRequest,
  type TextDocumentPositionParams,
  TypeDefinitionRequest,
} from 'vscode-languageserver'
import { type Feature, handle, type Question } from './feature'

export const navigation: Feature = {
  capabilities: {
    definitionProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
  },
  handlers: [
    handle(DefinitionRequest.type, locations(service.definition)),
    handle(TypeDefinitionRequest.type, locations(service.typeDefinition)),
    handle(ImplementationRequest.type, locations(service.implementations)),
    handle(ReferencesRequest.type, async ({ textDocument, position, context }, question) => {
      const view = question.view(textDocument.uri)
      const found = await service.references(view.snapshot, view.point(position), view.options)
      return found
        .filter(({ isDeclaration }) => context.includeDeclaration || !isDeclaration)
        .map((it) => view.location(it))
    }),
  ],
}

function locations(
  find: typeof service.definition,
): (params: TextDocumentPositionParams, question: Question) => Promise<Location[]> {
  return async ({ textDocument, position }, question) => {
    const view = question.view(textDocument.uri)
    const found = await find(view.snapshot, view.point(position), view.options)
    return found.map((location) => view.location(location))
  }
}
