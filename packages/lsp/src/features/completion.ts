import { type Completion, type CompletionKind, complete, completionDoc } from '@gotc/service'
import { CompletionItemKind, CompletionRequest, CompletionResolveRequest, type Position } from 'vscode-languageserver'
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

/** For a client that lists no kinds, and so knows only those of the protocol's first version. */
const FIRST_KINDS: typeof KINDS = {
  ...KINDS,
  constant: CompletionItemKind.Value,
  struct: CompletionItemKind.Class,
  typeParameter: CompletionItemKind.Class,
}

/** What it takes to find an item again. */
interface Origin {
  readonly uri: string
  readonly position: Position
  readonly kind: CompletionKind
  readonly path: string | undefined
}

export const completion: Feature = {
  capabilities: { completionProvider: { triggerCharacters: ['.', '"', '/'], resolveProvider: true } },
  handlers: [
    handle(CompletionRequest.type, async ({ textDocument, position }, question) => {
      const view = question.view(textDocument.uri)
      const found = await complete(view.snapshot, view.point(position), view.options)
      if (!found) return null
      const range = view.range(found.typed)
      const kinds = view.client.textDocument?.completion?.completionItemKind?.valueSet ? KINDS : FIRST_KINDS
      return {
        // Each further letter changes the ranking, and may bring in packages.
        isIncomplete: true,
        items: found.items.map((item, rank) => ({
          label: item.label,
          kind: kinds[item.kind],
          detail: detailOf(item),
          sortText: String(rank).padStart(5, '0'),
          textEdit: { range, newText: item.label },
          additionalTextEdits: item.import && view.textEdits({ file: view.file, edits: item.import.edits }),
          data: { uri: textDocument.uri, position, kind: item.kind, path: item.import?.path } satisfies Origin,
        })),
      }
    }),
    handle(CompletionResolveRequest.type, async (item, question) => {
      if (!item.data) return item
      const { uri, position, kind, path }: Origin = item.data
      const view = question.view(uri)
      const meant = { label: item.label, kind, import: path === undefined ? undefined : { path } }
      const doc = await completionDoc(view.snapshot, view.point(position), meant, view.options)
      return { ...item, documentation: doc.trimEnd() || undefined }
    }),
  ],
}

function detailOf({ detail, kind, import: needed }: Completion): string | undefined {
  return needed && kind !== 'package' ? `${detail} (from "${needed.path}")`.trimStart() : detail || undefined
}
