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
        for (const symbol of await service.workspaceSymbols(view.snapshot, query, view.options)) {
          const { name, kind, package: containerName } = symbol
          found.push({ name, kind: SYMBOL_KINDS[kind], containerName, location: view.location(symbol) })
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
    kind: SYMBOL_KINDS[kind],
    range: view.range(symbol),
    selectionRange: view.range(nameSpan),
    children: children.map((child) => nested(child, view)),
  }
}

function flat(symbol: service.DocumentSymbol, view: FileView, containerName?: string): SymbolInformation[] {
  const { name, kind, children } = symbol
  const location = view.location({ ...symbol, file: view.file })
  return [
    { name, kind: SYMBOL_KINDS[kind], location, containerName },
    ...children.flatMap((child) => flat(child, view, name)),
  ]
}
