// Without syntax, function bodies are parsed one at a time as they are checked. That must never show.
import { checkGraph, loadGraph } from '@gotc/loader'
import { expect, test } from 'vitest'
import { project } from './support'

function outcome(files, syntax) {
  const options = project(files, { syntax })
  const [{ files: trees, diagnostics, package: pkg }] = checkGraph(loadGraph(['.'], options), options)
  return { trees: trees.length, diagnostics, names: pkg.scope.names }
}

test.each([
  ['errors in bodies', ['UnusedVar', 'MissingReturn'], 'func f() { x := "}" }\nfunc g() int { /* } */ }'],
  ['labels', ['UnusedLabel'], 'func f() int { a: goto a; b: panic(0) }'],
  ['a syntax error in a body', ['SyntaxError'], 'var _ int = ""\nfunc f() { if { (} }\nvar hidden int\nfunc g() { ) }'],
  ['a syntax error after one in a body', ['SyntaxError'], 'func f() { 1 + }\nvar = 1'],
  [
    'line directives',
    ['UnusedVar', 'UnusedVar'],
    'func f() {\n//line x.go:7\nx := 1 }\n//line y.go:9\nfunc g() { y := 1 }',
  ],
  ['an invalid character in a body', ['SyntaxError'], 'func f() { _ = "\0" }'],
  ['a body that the checker passes over', ['SyntaxError'], 'var x int', 'package other\nfunc f() { ) }'],
])('%s', (_, codes, first, second = 'package a') => {
  const files = { 'a.go': `package a\n${first}\n`, 'b.go': second }
  const kept = outcome(files, true)
  expect([kept.trees, kept.diagnostics.map(({ code }) => code)]).toEqual([2, codes])
  expect(outcome(files, false)).toEqual({ ...kept, trees: 0 })
})
