const KEPT = new Set(['P', 'PRE', 'CODE', 'SPAN', 'BR'])

/** The server escapes Go text in its Markdown. Should it ever fail to, no link, image or script comes of that. */
export function sanitizeHTML(html: string): string {
  // What this parser makes runs no script and loads nothing.
  const { body } = new DOMParser().parseFromString(html, 'text/html')
  for (const element of [...body.querySelectorAll('*')].reverse()) {
    if (!KEPT.has(element.tagName)) element.replaceWith(element.textContent ?? '')
    for (const name of element.getAttributeNames()) if (name !== 'class') element.removeAttribute(name)
  }
  return body.innerHTML
}
