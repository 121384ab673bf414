// What a node remembers of how it was made, where its fields cannot say it. The property is not enumerable, so a
// changed copy, `{ ...node, name }`, forgets it and is printed from its fields.

import type { Expr, Node } from '@gotc/syntax'
import type { Slot } from './slots'

/** Nodes to be printed for a slot. */
export interface Filling {
  readonly nodes: readonly Node[]
  readonly slot: Slot
  /** Whether they are all that stands between a pair of brackets. */
  readonly fillsBrackets?: boolean
}

/** A newline, unless there is one already. It keeps comments on lines of their own, and code out of `//` comments. */
export const LINE_BREAK: unique symbol = Symbol()

export type Piece = string | Filling | typeof LINE_BREAK

/** A package-level or predeclared name. How it is written depends on the file that it is put in. */
export interface Reference {
  /** Empty if it is predeclared. */
  readonly path: string
  readonly packageName: string
  readonly name: string
  /** For an alias: another way to write it. */
  readonly fallback?: () => Expr
}

export type Origin =
  /** The node's text in its template, with the comments and line breaks that it has there. */
  | { readonly kind: 'template'; readonly pieces: readonly Piece[]; readonly slot: Slot | undefined }
  | { readonly kind: 'reference'; readonly reference: Reference }
  /** An unexported field or method, which would be another one in any other package. */
  | { readonly kind: 'private'; readonly path: string }

const ORIGIN = Symbol.for('@gotc/rewrite origin')

export function originOf(node: Node): Origin | undefined {
  return Reflect.get(node, ORIGIN)
}

/** A frozen copy, since a change to it would not be printed. */
export function withOrigin<Made extends Node>(node: Made, origin: Origin): Made {
  return Object.freeze(Object.defineProperty({ ...node }, ORIGIN, { value: origin }))
}
