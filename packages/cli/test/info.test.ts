import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, records } from './support/project'

const source = `package p

import "unsafe"

// Comments are not facts.
type Box[E any] struct{ item E }

var size = unsafe.Sizeof(box.item)
var box = Box[int8]{}
`

test('prints each kind of fact, with exactly its keys', () => {
  const { run, dir } = project({ 'a.go': source })
  const { status, stdout } = run(['info', '.'])
  const facts = records(stdout)
  const at = (line, column, endColumn) => ({ file: join(dir, 'a.go'), line, column, endLine: line, endColumn })
  expect(status).toBe(0)
  for (const fact of [
    { fact: 'node', kind: 'ImportSpec', ...at(3, 8, 16) },
    { fact: 'implicit', kind: 'PkgName', name: 'unsafe', package: 'm', declLine: 3, ...at(3, 8, 16) },
    {
      fact: 'def',
      kind: 'Var',
      varKind: 'FieldVar',
      name: 'item',
      type: 'E',
      package: 'm',
      declLine: 6,
      ...at(6, 25, 29),
    },
    { fact: 'use', kind: 'TypeName', name: 'int8', type: 'int8', ...at(9, 15, 19) },
    { fact: 'type', mode: 'constant', type: 'uintptr', value: '1', ...at(8, 12, 35) },
    { fact: 'selection', kind: 'field', index: [0], ...at(8, 26, 34) },
    { fact: 'instance', typeArgs: ['int8'], type: 'm.Box[int8]', ...at(9, 11, 14) },
    { fact: 'init', order: 0, ...at(9, 11, 22) },
  ]) {
    expect(facts).toContainEqual(fact)
  }
  expect(stdout).not.toContain('Comment')
})

test('broken code still has facts, and its diagnostics go to standard error', () => {
  const { status, stdout, stderr } = project({ 'a.go': 'package p\nvar ok, _ = 1, x' }).run(['info', '.'])
  expect([status, stderr]).toEqual([1, 'a.go:2:16: undefined: x\n'])
  expect(records(stdout)).toContainEqual(expect.objectContaining({ fact: 'def', name: 'ok', type: 'int' }))
})

test('a long chain does not overflow the stack', () => {
  const { status, stdout } = project({ 'a.go': `package p\nvar s string\nvar _ = s${' + s'.repeat(20_000)}` }).run([
    'info',
    '.',
  ])
  expect([status, stdout.split('"BinaryExpr"').length - 1]).toEqual([0, 20_000])
})

test('--max-string gives longer strings their length in place of their value', () => {
  const { run } = project({ 'a.go': 'package p\nconst s = "ab" + "é" + "c"\nconst n = 1234567' })
  const constants = (...flags) =>
    records(run(['info', ...flags, '.']).stdout)
      .filter(({ mode }) => mode === 'constant')
      .map(({ value, length }) => [value, length].join(' ').trim())
  expect(constants()).toEqual(['"abéc"', '"abé"', '"ab"', '"é"', '"c"', '1234567'])
  expect(constants('--max-string=2')).toEqual(['5', '4', '"ab"', '"é"', '"c"', '1234567'])
})
