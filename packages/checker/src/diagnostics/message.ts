import { type Expr, expressionString } from '@gotc/syntax'
import { type Qualifier, type Type, typeString } from '@gotc/types'
import type { Reason } from '@gotc/typesets'
import { Operand } from '../state/operand'
import { operandString } from './operand-string'

/** The text of a diagnostic, once it is known how to write package names. */
export type Message = Reason

type Part = string | number | Message | Operand | Type | Expr

/** A template tag that words operands, types and expressions as Go's messages do. */
export function message(texts: TemplateStringsArray, ...parts: Part[]): Message {
  return (qualifier) =>
    parts.reduce<string>((text, part, index) => text + word(part, qualifier) + texts[index + 1], texts[0])
}

function word(part: Part, qualifier: Qualifier | undefined): string {
  if (typeof part === 'function') return part(qualifier)
  if (typeof part !== 'object') return String(part)
  if (part instanceof Operand) return operandString(part, qualifier)
  return 'pos' in part ? expressionString(part) : typeString(part, qualifier)
}

/** `head`, then a colon and the reason if there is one. */
export function withReason(head: Message, reason: Reason | null): Message {
  return (qualifier) => {
    const detail = reason?.(qualifier) ?? ''
    return detail === '' ? head(qualifier) : `${head(qualifier)}: ${detail}`
  }
}

/** `1 value`, `2 values`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
