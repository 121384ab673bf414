// The nodes that are made from text. Each is checked, so that no text becomes code.

import { quote } from '@gotc/constant'
import { type BasicLit, type CommentGroup, type Expr, type Ident, isDirective, isIdentifier, Token } from '@gotc/syntax'
import { RewriteError } from '../error'
import { create } from './create'
import { type Reference, withOrigin } from './origin'
import { assumedName, isImportPath } from './paths'

/** An identifier. Any other text is refused, and so is a keyword. */
export function ident(name: string): Ident {
  if (typeof name !== 'string' || !isIdentifier(name))
    throw new RewriteError('InvalidCode', `${JSON.stringify(name)} is not an identifier`)
  return create('Ident', { name })
}

/** The constant with this value. A whole number is an integer. */
export function literal(value: string): BasicLit
export function literal(value: string | number | bigint | boolean): Expr
export function literal(value: string | number | bigint | boolean): Expr {
  if (typeof value === 'string') return create('BasicLit', { tok: Token.String, value: quote(value) })
  if (typeof value === 'boolean') return ident(String(value))
  if (typeof value !== 'bigint' && !Number.isFinite(value))
    throw new RewriteError('InvalidCode', `Go has no constant ${value}`)
  if (value < 0) return create('UnaryExpr', { op: Token.Subtract, x: literal(-value) })
  const text = String(value)
  return create('BasicLit', { tok: /[.e]/.test(text) ? Token.Float : Token.Int, value: text })
}

/** A `//` comment for each line of the text. None of them is a directive. */
export function comment(text: string): CommentGroup {
  const lines = text
    .replace(/\n$/, '')
    .split(/\r\n?|\n/)
    .map((line) => `// ${line}`.trimEnd())
  if (lines.some(speaksToTools)) throw new RewriteError('InvalidCode', `${JSON.stringify(text)} would be a directive`)
  return create('CommentGroup', { list: lines.map((line) => create('Comment', { text: line })) })
}

/** Directives proper, and the two kinds of comment that look like prose and are not. */
export function speaksToTools(text: string): boolean {
  return isDirective(create('Comment', { text })) || /^\/\/\s*\+build(?:\s|$)|^\/\*line /.test(text)
}

/**
 * A name that a package declares, such as `qualified('os', 'ReadFile')`. The file that it is put in gets the import
 * if it needs one. Give `packageName` if the path does not suggest it.
 */
export function qualified(path: string, name: string, packageName: string = assumedName(path)): Expr {
  return reference({ path: checkedPath(path), packageName, name })
}

export function checkedPath(path: string): string {
  if (!isImportPath(path)) throw new RewriteError('InvalidCode', `${JSON.stringify(path)} is not an import path`)
  return path
}

export function reference(target: Reference): Expr {
  const sel = ident(target.name)
  const node = target.path === '' ? sel : create('SelectorExpr', { x: ident(target.packageName), sel })
  return withOrigin(node, { kind: 'reference', reference: target })
}
