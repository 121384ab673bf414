import * as service from '@gotc/service'
import { type SemanticTokens, SemanticTokensRangeRequest, SemanticTokensRequest } from 'vscode-languageserver'
import type { FileView } from '../text/view'
import { type Feature, handle } from './feature'

const TYPES: Readonly<Record<service.NameKind, string>> = {
  package: 'namespace',
  type: 'type',
  struct: 'struct',
  interface: 'interface',
  typeParameter: 'typeParameter',
  parameter: 'parameter',
  variable: 'variable',
  constant: 'variable',
  field: 'property',
  function: 'function',
  method: 'method',
  label: 'label',
}

const legend = {
  tokenTypes: [...new Set(Object.values(TYPES))],
  tokenModifiers: ['definition', 'readonly', 'defaultLibrary'],
}

export const semanticTokens: Feature = {
  capabilities: { semanticTokensProvider: { legend, full: true, range: true } },
  handlers: [
    handle(SemanticTokensRequest.type, ({ textDocument }, question) => {
      const view = question.view(textDocument.uri)
      return encoded(view, view.file)
    }),
    handle(SemanticTokensRangeRequest.type, ({ textDocument, range }, question) => {
      const view = question.view(textDocument.uri)
      return encoded(view, view.span(range))
    }),
  ],
}

/** Five numbers for each token, with its place relative to that of the one before. */
async function encoded(view: FileView, within: string | service.Location): Promise<SemanticTokens> {
  const data: number[] = []
  let last = { line: 0, character: 0 }
  for (const token of await service.semanticTokens(view.snapshot, within, view.options)) {
    const { start, end } = view.range(token)
    data.push(
      start.line - last.line,
      start.character - (start.line === last.line ? last.character : 0),
      end.character - start.character,
      legend.tokenTypes.indexOf(TYPES[token.kind]),
      (token.isDeclaration ? 1 : 0) | (token.kind === 'constant' ? 2 : 0) | (token.isPredeclared ? 4 : 0),
    )
    last = start
  }
  return { data }
}
