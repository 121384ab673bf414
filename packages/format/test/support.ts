import { readdirSync, readFileSync } from 'node:fs'
import { fieldsOf, isNode, parseFile } from '@gotc/syntax'

const testdata = new URL('../../../testdata/', import.meta.url)

export const experiments = ['tuples']
export const read = (name) => readFileSync(new URL(name, testdata), 'utf8')
export const parse = (text) => parseFile('a.go', text, { experiments })

export const namesOf = (pattern) =>
  readdirSync(testdata, { recursive: true })
    .filter((name) => pattern.test(name))
    .sort()

/** The project's own Go files that parse. */
export const programs = () =>
  namesOf(/\.(go|input)$/)
    .map(read)
    .filter((text) => parse(text).errors.length === 0)

/** A tree without what formatting may change: positions, comments, the order of imports, and what says nothing. */
export function meaningOf(node) {
  if (Array.isArray(node)) return node.filter((child) => child.kind !== 'EmptyStmt').map(meaningOf)
  if (!isNode(node)) return node
  if (node.kind === 'ParenExpr') return meaningOf(node.x)
  if (node.kind === 'FieldList') return node.list.length === 0 ? null : meaningOf(node.list)
  if (node.kind === 'EmptyStmt') return null
  if (node.kind === 'BasicLit' && /^[\d.]/.test(node.value)) return node.value.toLowerCase().replace(/^0+(?=\d+i)/, '')
  if (node.specs?.[0]?.kind === 'ImportSpec') {
    return [...new Set(node.specs.map(({ name, path }) => `${name?.name} ${path.value.slice(1, -1)}`))].sort()
  }
  const fields = fieldsOf(node.kind).filter(({ name }) => !/^(doc|comments?|text|imports|errors)$/.test(name))
  const isPosition = ({ name }) => typeof node[name] === 'number' && name !== 'op' && name !== 'tok'
  return {
    kind: node.kind,
    spreads: node.kind === 'CallExpr' && node.ellipsis !== -1,
    isAlias: node.kind === 'TypeSpec' && node.assign !== -1,
    ...Object.fromEntries(
      fields.filter((field) => !isPosition(field)).map(({ name }) => [name, meaningOf(node[name])]),
    ),
  }
}
