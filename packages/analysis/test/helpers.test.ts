import {
  calleeIn,
  importsPackage,
  isAtLeast,
  isNamed,
  isPointerToNamed,
  isPure,
  suggestFix,
  testAnalyzer,
  textOf,
} from '@gotc/analysis'
import { go, qualified } from '@gotc/rewrite'
import { basicTypes } from '@gotc/types'
import { expect, test } from 'vitest'

const LIBRARY = 'package lib; type T struct{}; func (*T) M() int { return 0 }; func F[X any](X) int { return 0 }'

function run(body, visit, goVersion) {
  const text = `package a\n\nimport l "lib"\n\ntype E struct{ l.T }\ntype A = l.T\n\nfunc _(e E, a A, c chan int) {\n${body}\n}\n`
  const analyzer = {
    name: 'probe',
    doc: 'Visits what is assigned.',
    run(pass) {
      for (const { rhs } of pass.inspector.preorder('AssignStmt')) visit(pass, rhs[0])
    },
  }
  return testAnalyzer(analyzer, { 'lib/a.go': LIBRARY, 'a/a.go': text }, { goVersion }).fixed['a/a.go']
}

function answers(expressions, ask, goVersion) {
  const found = []
  run(expressions.map((it) => `_ = ${it}`).join('\n'), (pass, value) => found.push(ask(pass, value)), goVersion)
  return found
}

test('calleeIn names functions and methods of one package', () => {
  const calls = ['l.F(1)', '(l.F[int])(1)', 'e.M()', '(*A).M(nil)', 'len(c)', 'A(a)']
  expect(answers(calls, ({ info }, call) => calleeIn(info, call, 'lib') ?? '-').join(' ')).toBe('F F T.M T.M - -')
  expect(answers(['l.F(1)'], ({ info }, call) => calleeIn(info, call, 'l'))).toEqual([undefined])
})

test('isNamed and isPointerToNamed see through aliases', () => {
  const by = (is) => answers(['a', '&a', 'e'], ({ info }, value) => is(info.typeOf(value), 'lib', 'T'))
  expect(by(isNamed)).toEqual([true, false, false])
  expect(by(isPointerToNamed)).toEqual([false, true, false])
})

test('isPure refuses calls and receives', () => {
  expect(answers(['len(c)', 'A(a)', 'func() { <-c }', '<-c', 'e.M()'], isPure)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ])
})

test('imports and versions', () => {
  const ask = (pass, node) => [
    ...['lib', 'l'].map((path) => importsPackage(pass, path)),
    ...[21, 22].map((minor) => isAtLeast(pass, node, minor)),
  ]
  expect(answers(['1'], ask, 'go1.21')).toEqual([[true, false, true, false]])
})

test('textOf leaves out nothing but comments', () => {
  expect(answers(['[]int{ 1 +2, /* c */ 3}', 'func() { <-c }'], textOf)).toEqual(['[]int{1 + 2, 3}', 'func() { <-c }'])
})

test('suggestFix adds imports, and offers nothing where a name is shadowed', () => {
  const wrapIn = (callee) => (pass, value) => {
    const fixes = suggestFix(pass, value, 'Wrap', (it) => it.replace(value, go.expr`${callee}(${value})`))
    pass.report(value, 'bare', { fixes })
  }
  const fixed = run('_ = 1 // want "bare"', wrapIn(qualified('fmt', 'Sprint')))
  expect(fixed).toContain('"fmt"')
  expect(fixed).toContain('_ = fmt.Sprint(1)')
  expect(run('type rune int; _ = 1 // want "bare"', wrapIn(basicTypes.rune))).toContain('_ = 1')
})
