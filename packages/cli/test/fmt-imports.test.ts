import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from './support/project'

const read = ({ dir }, name) => readFileSync(join(dir, name), 'utf8')

test('finds imports in the standard library, the module and its dependencies', () => {
  const m = project({
    'go.mod': 'module a.com/m\n\ngo 1.27\n\nrequire b.com/d v1.0.0\n\nreplace b.com/d => ../d\n',
    '../d/go.mod': 'module b.com/d\n',
    '../d/yaml/yaml.go': 'package yaml\nfunc Parse()\n',
    '../d/old-yaml/yaml.go': 'package yaml\nfunc Load()\n',
    '../d/internal/secret/secret.go': 'package secret\nfunc Key()\n',
    '../d/v9x/odd.go': 'package odd\nfunc F()\n',
    'internal/store/store.go': 'package store\nfunc Open()\n',
    'b.go': 'package p\nvar log struct{ Print int }\n',
    'a.go':
      'package p\nimport ("os"; "b.com/d/v9x")\nvar _=[]any{fmt.Sprint,js.Global,store.Open,yaml.Load,secret.Key,odd.F,log.Print}\n',
  })
  expect(m.run(['fmt', '--imports', 'a.go'])).toEqual({ status: 0, stdout: '', stderr: '' })
  expect(read(m, 'a.go')).toBe(`package p

import (
	"fmt"
	"syscall/js"

	"a.com/m/internal/store"
	yaml "b.com/d/old-yaml"
	odd "b.com/d/v9x"
)

var _ = []any{fmt.Sprint, js.Global, store.Open, yaml.Load, secret.Key, odd.F, log.Print}
`)
  expect(m.run(['fmt', '--imports', '--check', 'a.go']).status).toBe(0)
})

test('works on standard input, outside a module and in a broken one', () => {
  const m = project({ 'go.mod': 'modul' })
  for (const cwd of [m.dir, m.home]) {
    expect(m.run(['fmt', '--imports', '-'], { cwd, input: 'package p\nvar _, _ = os.Args, absent.X\n' })).toEqual({
      status: 0,
      stdout: 'package p\n\nimport "os"\n\nvar _, _ = os.Args, absent.X\n',
      stderr: '',
    })
  }
})

test('reports a syntax error where it is, and leaves the file alone', () => {
  const text = 'package p\nimport "os"\nvar x=\n'
  const m = project({ 'a.go': text })
  expect(m.run(['fmt', '--imports'])).toMatchObject({ status: 1, stdout: "a.go:3:8: expected operand, found 'EOF'\n" })
  expect(read(m, 'a.go')).toBe(text)
})

test("an analyzer's fix can add an import, with no library installed", () => {
  const m = project({
    'a.go': 'package p\n\nvar _, _ = 1.0, 2.0\n',
    'mine.mjs': `import { qualified, Rewriter } from '@gotc/rewrite'
      export default { name: 'mine', doc: '', run(pass) {
        for (const node of pass.inspector.preorder('BasicLit')) {
          const edits = new Rewriter(pass.fileOf(node), pass).replace(node, qualified('math', 'Pi')).edits()
          pass.report(node, 'not pi', { fixes: [{ message: 'Use pi', edits }] })
        }
      } }`,
  })
  m.run(['vet', '--analyzer', './mine.mjs', '--fix'])
  expect(read(m, 'a.go')).toBe('package p\n\nimport "math"\n\nvar _, _ = math.Pi, math.Pi\n')
})
