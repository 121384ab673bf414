import { type Qualifier, type Type, typeString } from '@gotc/types'

/** Why a relation does not hold, in Go's words; empty if Go adds none. It is only worded when someone asks. */
export type Reason = (qualifier?: Qualifier) => string

export const NO_REASON: Reason = () => ''

/** A template tag that makes a reason out of text, types and other reasons. */
export function because(texts: TemplateStringsArray, ...parts: (Type | Reason | string)[]): Reason {
  return (qualifier) =>
    parts.reduce<string>((text, part, index) => {
      const worded =
        typeof part === 'string' ? part : typeof part === 'function' ? part(qualifier) : typeString(part, qualifier)
      return text + worded + texts[index + 1]
    }, texts[0])
}

/** `outer`, followed on a line of its own by the reason behind it, if there is one. */
export function andBecause(outer: Reason, inner: Reason): Reason {
  return (qualifier) => {
    const detail = inner(qualifier)
    return detail === '' ? outer(qualifier) : `${outer(qualifier)}\n\t${detail}`
  }
}
