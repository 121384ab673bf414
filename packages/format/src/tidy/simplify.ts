// The rewrites of `gofmt -s`. They change the tree in place.

import {
  type CompositeLit,
  type Decl,
  type Expr,
  type File,
  forEachChild,
  NO_POS,
  type Node,
  type RangeStmt,
  type SliceExpr,
  Token,
} from '@gotc/syntax'
import { Original } from '../source/original'
import { isSameTree } from './same-tree'

export function simplify(root: Node): void {
  if (root.kind === 'File') dropEmptyGroups(root)
  const nodes: Node[] = [root]
  // Outer literals come last, since an inner one needs its type to know those of its own elements.
  for (let index = 0; index < nodes.length; index++) forEachChild(nodes[index], (child) => nodes.push(child))
  for (const node of nodes.reverse()) {
    if (node.kind === 'CompositeLit') elideElementTypes(node)
    else if (node.kind === 'SliceExpr') dropLength(node)
    else if (node.kind === 'RangeStmt') dropBlankVariables(node)
  }
}

/** `var ()`, unless it has comments. */
function dropEmptyGroups(file: File): void {
  const isEmpty = (node: Decl): boolean => node.kind === 'GenDecl' && node.specs.length === 0 && !node.doc
  if (!file.decls.some(isEmpty)) return
  const original = new Original(file.text, file.comments)
  file.decls = file.decls.filter((node) => !isEmpty(node) || original.hasComments(node.pos, node.end))
}

/** `[]T{T{}}` is `[]T{{}}`, and `[]*T{&T{}}` is `[]*T{{}}`. */
function elideElementTypes({ type, elts }: CompositeLit): void {
  if (type?.kind !== 'ArrayType' && type?.kind !== 'MapType') return
  const elementType = type.kind === 'ArrayType' ? type.elt : type.value
  for (const [index, element] of elts.entries()) {
    if (element.kind !== 'KeyValueExpr') {
      elts[index] = elide(element, elementType)
      continue
    }
    if (type.kind === 'MapType') element.key = elide(element.key, type.key)
    element.value = elide(element.value, elementType)
    element.pos = element.key.pos
  }
}

function elide(element: Expr, type: Expr): Expr {
  const isAddress = element.kind === 'UnaryExpr' && element.op === Token.And && type.kind === 'StarExpr'
  const [literal, expected] = isAddress ? [element.x, type.x] : [element, type]
  if (literal.kind !== 'CompositeLit' || !literal.type || !isSameTree(literal.type, expected)) return element
  return { ...literal, pos: literal.lbrace, type: null }
}

/** `s[a:len(s)]` is `s[a:]`. */
function dropLength(slice: SliceExpr): void {
  const { x, high, max } = slice
  if (max || x.kind !== 'Ident' || high?.kind !== 'CallExpr' || high.ellipsis !== NO_POS) return
  if (isNamed(high.fun, 'len') && high.args.length === 1 && isNamed(high.args[0], x.name)) slice.high = null
}

/** `for i, _ = range x` is `for i = range x`, and `for _ = range x` is `for range x`. */
function dropBlankVariables(loop: RangeStmt): void {
  // Of the components of a tuple, the first alone is not the same.
  if (loop.x.kind === 'ExpandExpr') return
  if (isNamed(loop.value, '_')) loop.value = null
  if (!loop.value && isNamed(loop.key, '_')) loop.key = null
}

function isNamed(node: Expr | null, name: string): boolean {
  return node?.kind === 'Ident' && node.name === name
}
