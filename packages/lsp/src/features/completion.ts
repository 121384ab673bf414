import { type Completion, type CompletionKind, complete } from '@gotc/service'
import { CompletionItemKind, CompletionRequest } from 'vscode-languageserver'
import { type Feature, handle } from './feature'

const KINDS: Readonly<Record<CompletionKind, CompletionItemKind>> = {
  variable: CompletionItemKind.Variable,
  parameter: CompletionItemKind.Variable,
  field: CompletionItemKind.Field,
  constant: CompletionItemKind.Constant,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  struct: CompletionItemKind.Struct,
  interface: CompletionItemKind.Interface,
  type: CompletionItemKind.Class,
  typeParameter: CompletionItemKind.TypeParameter,
  package: CompletionItemKind.Module,
  label: CompletionItemKind.Reference,
  keyword: CompletionItemKind.Keyword,
}

export const completion: Feature = {
  capabilities: { completionProvider: { triggerCharacters: ['.', '"', '/'] } },
  handlers: [
    handle(CompletionRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = await complete(view.snapshot, view.point(position), view.options)
      if (!found) return null
      const range = view.range(found.typed)
      return {
        // Each further letter changes the ranking, and may bring in packages.
        isIncomplete: true,
        items: found.items.map((item, rank) => ({
          label: item.label,
          kind: KINDS[item.kind],
          detail: detailOf(item),
          sortText: String(rank).padStart(5, '0'),
          textEdit: { range, newText: item.label },
          additionalTextEdits: item.import && view.textEdits({ file: view.file, edits: item.import.edits }),
        })),
      }
    }),
  ],
}

function detailOf({ detail, kind, import: needed }: Completion): string | undefined {
  return needed && kind !== 'package' ? `${detail} (from "${needed.path}")`.trimStart() : detail || undefined
}
