import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { fieldsOf, fromPlain, isNode, NODE_FIELDS, parseExpression, parseFile, toPlain } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'
import { childrenOf, nodesOf } from './helpers'

const testdata = fileURLToPath(new URL('../../../testdata/', import.meta.url))
const files = readdirSync(testdata, { recursive: true })
  .filter((name) => name.endsWith('.go'))
  .map((name) => parseFile(name, readFileSync(testdata + name), { experiments: ['tuples'] }))
  .concat(parseFile('bad.go', 'package p\n]\nvar x = )\nvar y int\nfunc _() {\n;\n) }'))
  .filter((file) => file.text.length < 20_000)
const viaJson = (node) => fromPlain(JSON.parse(JSON.stringify(toPlain(node))))

test('the table has the fields of every kind, in the order of the parser and of forEachChild', () => {
  const samples = new Map()
  for (const node of files.flatMap(nodesOf))
    samples.set(`${node.kind}${fieldsOf(node.kind).map(({ name }) => !node[name])}`, node)
  expect(new Set([...samples.values()].map(({ kind }) => kind))).toEqual(new Set(Object.keys(NODE_FIELDS)))
  for (const node of samples.values()) {
    const fields = fieldsOf(node.kind)
    const extra = node.kind === 'File' ? ['errors', 'position'] : []
    expect(Object.keys(node)).toEqual(['kind', 'pos', 'end', ...fields.map(({ name }) => name), ...extra])
    const children = fields.flatMap(({ name, of }) => [node[name]].flat().filter((child) => of && isNode(child, of)))
    expect(children).toEqual(childrenOf(node))
  }
})

test('isNode knows classes and kinds', () => {
  const { expression } = parseExpression('x')
  expect([undefined, 'Expr', 'Ident', 'Stmt', 'BasicLit'].map((of) => isNode(expression, of))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ])
  expect([null, 'x', { kind: 'Ident' }, { kind: 'constructor', pos: 0, end: 0 }].some((value) => isNode(value))).toBe(
    false,
  )
})

describe('the plain form', () => {
  test('gives every file back', () => {
    for (const file of files) expect(JSON.stringify(viaJson(file))).toBe(JSON.stringify(file))
  })

  test('keeps shared nodes shared, and line directives', () => {
    const file = fromPlain(structuredClone(toPlain(parseFile('a.go', '// P\npackage p\n//line b.y:7\nimport "a"'))))
    expect(file.doc).toBe(file.comments[0])
    expect(file.imports[0]).toBe(file.decls[0].specs[0])
    expect(file.position(file.decls[0].pos)).toEqual({ file: 'b.y', line: 7, column: 0 })
    expect(file.position(file.decls[0].pos, { adjusted: false }).line).toBe(4)
  })

  test('version 1 is as documented', () => {
    const plain = {
      version: 1,
      kinds: ['UnaryExpr', 'Ident'],
      nodes: [
        [1, 1, 1, 0, 'x'],
        [0, 0, 2, 0, '-', 1],
      ],
      errors: [],
    }
    expect(toPlain(parseExpression('-x').expression)).toEqual(plain)
    expect(fromPlain(plain)).toEqual(parseExpression('-x').expression)
  })

  test('a long chain costs no stack', () => {
    expect(nodesOf(viaJson(parseExpression(`a${' + a'.repeat(50_000)}`).expression))).toHaveLength(100_001)
  })

  test.each([
    [{ version: 2 }, 'version 1'],
    [{ nodes: [] }, 'does not end in its root'],
    [{ nodes: [[3, 0, 0]] }, 'not a kind of node'],
    [{ nodes: [[0, 0, 0, 0]] }, 'has no valid x'],
    [
      {
        nodes: [
          [1, 0, 1, 0, 'x'],
          [2, 0, 1, 0, 1],
        ],
      },
      'has no valid call',
    ],
    [{ nodes: [null] }, 'has no span'],
  ])('refuses %j', (damage, message) => {
    expect(() =>
      fromPlain({ version: 1, kinds: ['ExprStmt', 'Ident', 'GoStmt', 'Nothing'], errors: [], ...damage }),
    ).toThrow(message)
  })
})
