// The page's own parts are built with these, and a string is only ever a text node.

type Child = Node | string | undefined | false

/** A new element with the given classes and children. Absent children are skipped. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag)
  if (className !== '') created.className = className
  created.append(...children.filter((child) => child !== undefined && child !== false))
  return created
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const created = element('button', className, ...children)
  created.type = 'button'
  created.addEventListener('click', onClick)
  return created
}

/** An element of index.html. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id)
  if (found instanceof kind) return found
  throw new Error(`the page has no ${kind.name} #${id}`)
}

/** Lets two arrow keys, Home and End move the focus among the children of `container`. */
export function enableArrowKeys(container: HTMLElement, previous: string, next: string): void {
  container.addEventListener('keydown', (event) => {
    const targets: Record<string, Element | null | undefined> = {
      [previous]: document.activeElement?.previousElementSibling,
      [next]: document.activeElement?.nextElementSibling,
      Home: container.firstElementChild,
      End: container.lastElementChild,
    }
    const target = targets[event.key]
    if (!(target instanceof HTMLElement)) return
    event.preventDefault()
    target.focus()
  })
}
