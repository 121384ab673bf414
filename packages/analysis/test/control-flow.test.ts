import { controlFlowGraph } from '@gotc/analysis'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'

/** Each live node with those that can run next; `$` is the end of the body. */
function edges(body) {
  const file = parseFile('a.go', `package a; func f() { ${body} }`)
  expect(file.errors).toEqual([])
  const text = ({ pos, end }) => file.text.slice(pos, end)
  const { blocks } = controlFlowGraph(file.decls[0].body, (call) => text(call) !== 'die()')
  const after = (block, seen = new Set()) =>
    block.exit === 'end'
      ? ['$']
      : block.successors.flatMap((next) =>
          next.nodes.length > 0 ? text(next.nodes[0]) : seen.has(next) ? [] : after(next, seen.add(next)),
        )
  return blocks
    .filter(({ live }) => live)
    .flatMap((block) => block.nodes.map((node, at) => [node, block.nodes[at + 1], block]))
    .sort(([a], [b]) => a.pos - b.pos)
    .map(([node, next, block]) => `${text(node)}>${next ? text(next) : after(block)}`)
    .join(' ')
}

test.each([
  ['if a { b } else if c { return }; d', 'a>b,c b>d c>return,d return> d>$'],
  ['for a; b; c { if d { continue }; e }', 'a>b b>d,$ c>b d>c,e e>c'],
  ['L: for range a { for { if b { break L }; c } }; d', 'a>b,d b>d,c c>b d>$'],
  ['switch a { case b, c: d; fallthrough; default: e; case f: }; g', 'a>b b>d,c c>d,f d>e e>g f>g,e g>$'],
  ['switch a.(type) { case T: b; default: c }', 'a.(type)>b,c b>$ c>$'],
  ['select { case <-a: b; break; c }; d', '<-a>b b>d d>$'],
  ['a; select {}; b', 'a>'],
  ['a; goto L; b; L: c; die(); d', 'a>c c>die() die()>'],
])('%s', (body, expected) => expect(edges(body)).toBe(expected))

test('a long chain of else if costs no stack', () => {
  const { body } = parseFile('a.go', `package a; func f() { ${'if a {} else '.repeat(20_000)} {} }`).decls[0]
  expect(controlFlowGraph(body).blocks.flatMap(({ nodes }) => nodes)).toHaveLength(20_000)
})
