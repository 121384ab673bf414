// Hover, completion and go to definition, as CodeMirror extensions.
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete'
import type { Extension } from '@codemirror/state'
import { EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view'
import type { Completions, Description, Range } from '../../service/protocol'
import { button, element } from '../dom'

/** Where the answers come from. */
export interface Assistant {
  describe(range: Range): Promise<Description | undefined>
  complete(caret: Range): Promise<Completions | undefined>
  goToDefinition(range: Range): void
}

const NAME = /^[\p{L}\p{Nd}_]*$/u
const NAME_OR_DOT_BEFORE = /[\p{L}\p{Nd}_.]$/u

const KEYWORDS = `break case chan const continue default defer else fallthrough for func go goto if import interface map
  package range return select struct switch type var`
  .split(/\s+/)
  .map((label) => ({ label, type: 'keyword' }))

export function assistance(assistant: Assistant, fileName: () => string): Extension {
  const rangeOf = (from: number, to: number): Range => ({ file: fileName(), from, to })

  async function hover(_view: EditorView, pos: number, side: number): Promise<Tooltip | null> {
    const from = side < 0 ? pos - 1 : pos
    const description = await assistant.describe(rangeOf(from, from + 1))
    if (description === undefined) return null
    const { range } = description
    return { pos: range.from, end: range.to, above: true, create: () => ({ dom: card(description, assistant) }) }
  }

  async function complete({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
    if (!explicit && !NAME_OR_DOT_BEFORE.test(state.sliceDoc(Math.max(pos - 2, 0), pos))) return null
    const completions = await assistant.complete(rangeOf(pos, pos))
    if (completions === undefined) return null
    const { from, candidates } = completions
    const options = candidates.map(({ name, kind, detail }) => ({ label: name, type: kind, detail }))
    const isMember = state.sliceDoc(Math.max(from - 1, 0), from) === '.'
    return { from, options: isMember ? options : [...options, ...KEYWORDS], validFor: NAME }
  }

  function goToDefinition(from: number, to: number): boolean {
    assistant.goToDefinition(rangeOf(from, to))
    return true
  }

  return [
    hoverTooltip(hover, { hideOnChange: true }),
    autocompletion({ override: [complete] }),
    keymap.of([{ key: 'F12', run: ({ state }) => goToDefinition(state.selection.main.from, state.selection.main.to) }]),
    EditorView.domEventHandlers({
      mousedown(event, view): boolean {
        const pos = event.button === 0 && (event.ctrlKey || event.metaKey) ? view.posAtCoords(event) : null
        return pos !== null && goToDefinition(pos, pos)
      },
    }),
  ]
}

function card(description: Description, assistant: Assistant): HTMLElement {
  const { range, title, type, value, documentation, definition, origin } = description
  const fact = (label: string, text: string | undefined): HTMLElement | undefined =>
    text === undefined ? undefined : element('div', 'fact', element('span', '', `${label} `), element('code', '', text))
  const place = definition && `declared at ${definition.file}:${definition.line}`
  return element(
    'div',
    'hover-card',
    element('code', 'title', title),
    fact('type', type),
    fact('value', value),
    documentation !== undefined && element('p', '', documentation),
    place !== undefined && button('link', () => assistant.goToDefinition(range), place),
    origin !== undefined && element('p', 'origin', origin),
  )
}
