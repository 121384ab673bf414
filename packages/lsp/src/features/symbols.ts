import * as service from '@gotc/service'
import {
  type DocumentSymbol,
  DocumentSymbolRequest,
  type SymbolInformation,
  SymbolKind,
  WorkspaceSymbolRequest,
} from 'vscode-languageserver'
import type { FileView } from '../text/view'
import { type Feature, handle } from './feature'

export const SYMBOL_KINDS: Readonly<Record<service.SymbolKind, SymbolKind>> = {
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  struct: SymbolKind.Struct,
  interface: SymbolKind.Interface,
  type: SymbolKind.Class,
  field: SymbolKind.Field,
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
}

/** A client that lists no kinds knows only those of the protocol's first version. */
function kindFor(kind: service.SymbolKind, known: readonly SymbolKind[] | undefined): SymbolKind {
  return SYMBOL_KINDS[kind === 'struct' && !known ? 'type' : kind]
}

function kindInFile(kind: service.SymbolKind, { client }: FileView): SymbolKind {
  return kindFor(kind, client.textDocument?.documentSymbol?.symbolKind?.valueSet)
}

export const symbols: Feature = {
  capabilities: { documentSymbolProvider: true, workspaceSymbolProvider: true },
  handlers: [
    handle(DocumentSymbolRequest.type, async ({ textDocument }, question) => {
      const view = question.view(textDocument.uri)
      const found = await service.documentSymbols(view.snapshot, view.file)
      const nests = view.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      return nests ? found.map((symbol) => nested(symbol, view)) : found.flatMap((symbol) => flat(symbol, view))
    }),
    handle(WorkspaceSymbolRequest.type, async ({ query }, question) => {
      const found: SymbolInformation[] = []
      for (const view of question.views()) {
        const known = view.client.workspace?.symbol?.symbolKind?.valueSet
        for (const symbol of await service.workspaceSymbols(view.snapshot, query, view.options)) {
          const { name, kind, package: containerName } = symbol
          found.push({ name, kind: kindFor(kind, known), containerName, location: view.location(symbol) })
        }
      }
      return found
    }),
  ],
}

function nested(symbol: service.DocumentSymbol, view: FileView): DocumentSymbol {
  const { name, kind, detail, nameSpan, children } = symbol
  return {
    name,
    detail,
    kind: kindInFile(kind, view),
    range: view.range(symbol),
    selectionRange: view.range(nameSpan),
    children: children.map((child) => nested(child, view)),
  }
}

function flat(symbol: service.DocumentSymbol, view: FileView, containerName?: string): SymbolInformation[] {
  const { name, kind, children } = symbol
  const location = view.location({ ...symbol, file: view.file })
  return [
    { name, kind: kindInFile(kind, view), location, containerName },
    ...children.flatMap((child) => flat(child, view, name)),
  ]
}
