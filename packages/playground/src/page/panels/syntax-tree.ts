import type { Stretch, TreeRow } from '../../workspace/inspection'
import { button, element, enableArrowKeys } from '../dom'

/** Fills `panel` with a tree whose rows select their code. Selecting a node is what opens it. */
export function showSyntaxTree(panel: HTMLElement, rows: readonly TreeRow[], select: (range: Stretch) => void): void {
  const hadFocus = panel.contains(document.activeElement)
  const items = rows.map((row) => itemOf(row, select))
  const tree = element('div', 'tree', ...items)
  tree.setAttribute('role', 'tree')
  tree.setAttribute('aria-label', 'Syntax tree')
  enableArrowKeys(tree, 'ArrowUp', 'ArrowDown')
  panel.replaceChildren(tree)

  const current = items[rows.findIndex((row) => row.current)]
  if (hadFocus) current.focus({ preventScroll: true })
  // scrollIntoView would also move the page, away from the editor on a phone.
  const top = current.offsetTop - panel.scrollTop
  if (top < 0 || top + current.offsetHeight > panel.clientHeight) {
    panel.scrollTop = current.offsetTop - panel.clientHeight / 2
  }
}

function itemOf(row: TreeRow, select: (range: Stretch) => void): HTMLElement {
  const item = button(
    row.state,
    () => select(row.range),
    row.field !== '' && element('span', 'field', `${row.field} `),
    element('span', 'kind', row.kind),
    row.detail !== '' && element('span', 'detail', ` ${row.detail}`),
  )
  item.style.setProperty('--depth', String(row.depth))
  item.tabIndex = row.current ? 0 : -1
  item.setAttribute('role', 'treeitem')
  item.setAttribute('aria-level', String(row.depth + 1))
  item.setAttribute('aria-selected', String(row.current))
  if (row.state !== 'leaf') item.setAttribute('aria-expanded', String(row.state === 'open'))
  return item
}
