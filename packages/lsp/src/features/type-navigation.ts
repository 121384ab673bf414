import * as service from '@gotc/service'
import { ImplementationRequest, TypeDefinitionRequest } from 'vscode-languageserver'
import { type Feature, handle } from './feature'
import { locations } from './navigation'

export const typeNavigation: Feature = {
  capabilities: { typeDefinitionProvider: true, implementationProvider: true },
  handlers: [
    handle(TypeDefinitionRequest.type, locations(service.typeDefinition)),
    handle(ImplementationRequest.type, locations(service.implementations)),
  ],
}
