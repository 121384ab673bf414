import {
  findReferencesKeymap,
  formatKeymap,
  hoverTooltips,
  renameKeymap,
  serverCompletion,
  signatureHelp,
} from '@codemirror/lsp-client'
import type { Extension } from '@codemirror/state'
import { EditorView, keymap } from '@codemirror/view'

/** What the language server adds to the editor. The client's own way to a definition would not select the name. */
export function assistance(goToDefinition: (offset: number) => void): Extension {
  function goFrom(offset: number | null): boolean {
    if (offset !== null) goToDefinition(offset)
    return offset !== null
  }

  return [
    hoverTooltips(),
    serverCompletion({ override: true }),
    signatureHelp(),
    keymap.of([
      { key: 'F12', run: ({ state }) => goFrom(state.selection.main.from) },
      ...findReferencesKeymap,
      ...renameKeymap,
      ...formatKeymap,
    ]),
    EditorView.domEventHandlers({
      mousedown: (event, view) =>
        event.button === 0 && (event.ctrlKey || event.metaKey) && goFrom(view.posAtCoords(event)),
    }),
  ]
}
