import { analyze } from '@gotc/analysis'
import { load, memoryFileSystem } from '@gotc/loader'
import { expect, test } from 'vitest'

const fileSystem = memoryFileSystem({
  '/m/go.mod': 'module m\ngo 1.27\n',
  '/m/a.go': 'package m\nfunc Plain() {}\n',
  '/m/a_test.go': 'package m\nfunc inside() {}\n',
  '/m/b_test.go': 'package m_test\nfunc outside() {}\n',
})
const { packages } = load(['./...'], { fileSystem, dir: '/m', tests: true })

test('a package and its variant with tests give each finding once', () => {
  const functions = {
    name: 'functions',
    doc: 'Names every function.',
    run({ inspector, report }) {
      for (const { name } of inspector.preorder('FuncDecl')) report(name, name.name)
    },
  }
  expect(packages).toHaveLength(3)
  const { diagnostics } = analyze(packages, [functions])
  expect(diagnostics.map(({ message }) => message).sort()).toEqual(['Plain', 'inside', 'outside'])
})

test('and each failure once', () => {
  const broken = { name: 'broken', doc: 'Throws.', run: () => JSON.parse('') }
  expect(analyze(packages, [broken]).failures.map((failure) => failure.package)).toEqual(['m', 'm_test'])
})
