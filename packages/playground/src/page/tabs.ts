import { button, element, enableArrowKeys } from './dom'

export interface Tab<Id> {
  readonly id: Id
  readonly label: string
  /** A count to show beside the label, unless it is 0. */
  readonly errors?: number
}

/** A row of tabs that is one stop for the Tab key. */
export class Tabs<Id extends string> {
  constructor(
    private readonly list: HTMLElement,
    private readonly onSelect: (id: Id) => void,
  ) {
    enableArrowKeys(list, 'ArrowLeft', 'ArrowRight')
  }

  show(tabs: readonly Tab<Id>[], selected: Id): void {
    const focused = [...this.list.children].findIndex((child) => child.matches(':focus'))
    const buttons = tabs.map(({ id, label, errors = 0 }) => {
      const tab = button('', () => this.onSelect(id), label, errors > 0 && element('span', 'badge error', `${errors}`))
      tab.setAttribute('role', 'tab')
      tab.setAttribute('aria-selected', String(id === selected))
      tab.tabIndex = id === selected ? 0 : -1
      return tab
    })
    this.list.replaceChildren(...buttons)
    buttons[focused]?.focus()
    const current = buttons.find((tab) => tab.tabIndex === 0)
    if (current) this.list.scrollLeft = current.offsetLeft + current.offsetWidth - this.list.clientWidth
  }
}
