import type { TypeSetView } from '../../workspace/inspection'
import { element } from '../dom'

export function typeSetPanel(views: readonly TypeSetView[]): HTMLElement[] {
  if (views.length === 0) {
    return [element('p', 'hint', 'Put the cursor on a constraint or a generic to see the types that it admits.')]
  }
  return views.map(({ constraint, summary, terms, methods }) =>
    element(
      'div',
      'explanation',
      element('h3', '', constraint),
      element('p', 'subtitle', summary),
      chips('Types', terms),
      chips('Methods', methods),
    ),
  )
}

function chips(title: string, texts: readonly string[]): HTMLElement | undefined {
  if (texts.length === 0) return undefined
  const list = element('ul', 'chips', ...texts.map((text) => element('li', '', text)))
  return element('div', '', element('h4', '', title), list)
}
