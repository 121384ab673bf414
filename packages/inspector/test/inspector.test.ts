import * as api from '@gotc/inspector'
import { Inspector, inspect, walk } from '@gotc/inspector'
import { expressionString, forEachChild, parseExpression, parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'

const text = `package p

// Run runs.
func (s *Server) Run(n int) {
	defer close(done)
	go func() { send(encode(n)) }()
	for range n {
		select {}
	}
}

var x = max(1, 2)
`
const file = parseFile('a.go', text)
const other = parseFile('b.go', 'package p; var y = min(3, 4)')
const inspector = new Inspector([file, other])

function childrenOf(node) {
  const children = []
  forEachChild(node, (child) => children.push(child))
  return children
}
const everyNode = (node) => [node, ...childrenOf(node).flatMap(everyNode)]
const kindsOf = (cursors) => [...cursors].map((cursor) => cursor.node.kind)

test('exported names', () => {
  expect(Object.keys(api).sort()).toEqual(['Inspector', 'inspect', 'walk'])
})

describe('walk', () => {
  test('enters and leaves in order, with parents', () => {
    const events = []
    walk(parseExpression('a + -b').expression, {
      enter: (node, parent) => events.push(`${node.kind}<${parent?.kind}`),
      leave: (node) => events.push(`/${node.kind}`),
    })
    expect(events.join(' ')).toBe(
      'BinaryExpr<undefined Ident<BinaryExpr /Ident UnaryExpr<BinaryExpr Ident<UnaryExpr /Ident /UnaryExpr /BinaryExpr',
    )
  })

  test('inspect skips the children of a node on false', () => {
    const kinds = []
    inspect(file, (node) => kinds.push(node.kind) && node.kind === 'File')
    expect(kinds).toEqual(['File', 'Ident', 'FuncDecl', 'GenDecl'])
  })
})

describe('Inspector', () => {
  const all = [...everyNode(file), ...everyNode(other)]

  test('a filtered traversal is the filter of the whole one', () => {
    expect([...inspector.preorder()]).toEqual(all)
    for (const kind of new Set(all.map((node) => node.kind))) {
      const wanted = all.filter((node) => node.kind === kind || node.kind === 'SelectStmt')
      expect([...inspector.preorder(kind, 'SelectStmt')]).toEqual(wanted)
    }
    expect([...inspector.preorder('MapType')]).toEqual([])
    expect([...new Inspector([]).preorder()]).toEqual([])
  })

  test('inspect prunes', () => {
    const called = []
    inspector.inspect(['CallExpr', 'GoStmt'], ({ node }) => {
      if (node.kind === 'CallExpr') called.push(expressionString(node.fun))
      return node.kind !== 'GoStmt'
    })
    expect(called).toEqual(['close', 'max', 'min'])
  })

  test('an unknown kind is refused', () => {
    expect(() => inspector.preorder('Call')).toThrow("'Call' is not a kind of node")
  })

  test('deep trees cost no stack', () => {
    const { expression } = parseExpression(`x${' + x'.repeat(100_000)}`)
    const deep = new Inspector([expression])
    expect([...deep.preorder('BinaryExpr')].length).toBe(100_000)
    expect([...deep.findByPosition(expression, 0).enclosing()].length).toBe(100_001)
  })
})

describe('Cursor', () => {
  test('every link agrees with the tree', () => {
    for (const cursor of inspector.cursors()) {
      const children = childrenOf(cursor.node)
      const siblings = cursor.parent ? childrenOf(cursor.parent.node) : [file, other]
      const index = siblings.indexOf(cursor.node)
      expect([...cursor.children()].map((child) => child.node)).toEqual(children)
      expect(cursor.firstChild?.node).toBe(children[0])
      expect(cursor.lastChild?.node).toBe(children.at(-1))
      expect(cursor.nextSibling?.node).toBe(siblings[index + 1])
      expect(cursor.previousSibling?.node).toBe(siblings[index - 1])
      expect([...cursor.preorder()]).toEqual(everyNode(cursor.node))
    }
  })

  test('enclosing nodes start at the node itself', () => {
    const cursor = inspector.findByPosition(file, text.indexOf('encode')).parent
    expect(kindsOf(cursor.enclosing('CallExpr', 'FuncLit', 'FuncDecl')).join(' ')).toBe(
      'CallExpr CallExpr FuncLit CallExpr FuncDecl',
    )
    expect(cursor.closest('FuncDecl').node.name.name).toBe('Run')
    expect(cursor.closest('RangeStmt')).toBeUndefined()
    expect(cursor.closest('GoStmt').contains(cursor)).toBe(true)
    expect(cursor.contains(cursor.parent)).toBe(false)
  })

  test('finds by position, in the right file', () => {
    const at = (part) => inspector.findByPosition(file, text.indexOf(part), text.indexOf(part) + part.length)?.node
    expect(at('Server').name).toBe('Server')
    expect(at('Run(').kind).toBe('FuncType')
    expect(at('1, 2').kind).toBe('CallExpr')
    expect(at('runs').kind).toBe('File')
    expect(inspector.findByPosition(other, 15).node.name).toBe('y')
    expect(inspector.findByPosition(other, 99)).toBeUndefined()
  })

  test('finds by node', () => {
    expect(inspector.cursorOf(other.name).parent.node).toBe(other)
    expect(inspector.cursorOf(parseExpression('x').expression)).toBeUndefined()
  })
})
