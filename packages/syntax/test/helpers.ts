import { forEachChild, parseFile, tokenText } from '@gotc/syntax'

export function childrenOf(node) {
  const children = []
  forEachChild(node, (child) => children.push(child))
  return children
}

/** Every node of a tree, without recursion. */
export function nodesOf(root) {
  const nodes = [root]
  for (const node of nodes) forEachChild(node, (child) => nodes.push(child))
  return nodes
}

/** A tree as an S-expression. */
export function shape(node) {
  if (node.kind === 'Ident') return node.name
  if (node.kind === 'BasicLit') return node.value
  const label = node.op === undefined ? (node.dir ?? node.kind) : tokenText(node.op)
  return `(${[label, ...childrenOf(node).map(shape)].join(' ')})`
}

/** The errors of a file, as `line:column message`. */
export function errorsOf(source, options) {
  const file = parseFile('a.go', source, options)
  return file.errors.map(({ pos, message }) => {
    const { line, column } = file.position(pos)
    return `${line}:${column} ${message}`
  })
}
