import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { project, records } from './support/project'

const places = ({ stdout }) =>
  records(stdout).map(({ file, line, code }) => `${file.split('/m/').at(-1)}:${line} ${code}`)
const vet = (self, args = [], options = {}) => self.run(['vet', '--format', 'json', ...args], options)

const WRAPPER = 'package logs\nimport "fmt"\nfunc Infof(f string, a ...any) { fmt.Printf(f, a...) }\n'
const FILES = {
  'logs/logs.go': `${WRAPPER}func _(x int) { x = x }\n`,
  'app/app.go': 'package app\nimport "m/logs"\nfunc F() { logs.Infof("%d", "") }\n',
  'app/app_test.go': 'package app\nfunc _() { _ = F == nil }\n',
}

describe('vet', () => {
  test('covers test files, and learns from dependencies without reporting them', () => {
    const self = project(FILES)
    for (const jobs of ['1', '2']) {
      const result = vet(self, ['--jobs', jobs, './app'])
      expect([result.status, result.stderr, places(result)]).toEqual([
        1,
        '',
        ['app/app.go:3 printf', 'app/app_test.go:2 nilfunc'],
      ])
    }
    expect(places(vet(self, ['--no-tests', '--skip', 'printf']))).toEqual(['logs/logs.go:4 assign'])
    expect(vet(self, ['--only', 'shift,bools'])).toEqual({ status: 0, stdout: '', stderr: '' })
    expect(vet(self, ['--only', 'prinft'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('named prinft'),
    })
  })

  test('sees the wrappers of test files from the external tests', () => {
    const self = project({
      'logs/a.go': 'package logs\n',
      'logs/export_test.go': WRAPPER,
      'logs/a_test.go': 'package logs_test\nimport "m/logs"\nfunc _() { logs.Infof("%d") }\n',
    })
    expect(places(vet(self))).toEqual(['logs/a_test.go:3 printf'])
  })

  test('reports the errors of a package that does not compile', () => {
    expect(places(vet(project({ 'a.go': 'package a\nfunc _(x int) { x = x; y() }\n' })))).toEqual([
      'a.go:2 UndeclaredName',
    ])
  })

  test('is served by the cache, which notices when only a fact changes', () => {
    const self = project(FILES)
    const cache = { GOTC_CACHE: join(self.home, 'cache') }
    const cold = vet(self, ['--no-tests', './app'], { env: cache })
    expect(places(cold)).toEqual(['app/app.go:3 printf'])
    const env = { ...cache, ...self.beforeReading('core.js', "note('loaded the checker')") }
    expect(vet(self, ['--no-tests', './app'], { env })).toEqual(cold)
    expect(self.notes()).toEqual([])

    self.write({ 'logs/logs.go': WRAPPER.replace('fmt.Printf(f, a...)', 'fmt.Println(f)') })
    expect(vet(self, ['--no-tests', './app'], { env }).status).toBe(0)
    expect(self.notes()).toEqual(['loaded the checker'])
  })
})

describe('--analyzer', () => {
  const DROPS = 'package a\nimport "os"\nfunc _(x int) {\n\tos.Remove("")\n\tx = x\n}\n'
  const example = readFileSync(new URL('../../../docs/examples/unchecked.ts', import.meta.url), 'utf8')
  const unchecked = ts.transpile(example, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ESNext })

  test("gives it the command's own libraries in every thread, even if it has others installed", () => {
    const self = project({
      'a/a.go': DROPS,
      'b/b.go': DROPS,
      'mine.mjs': unchecked,
      'node_modules/@gotc/types/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/@gotc/types/index.js': 'export const errorType = {}, unalias = (type) => type',
    })
    for (const jobs of ['1', '2']) {
      const result = vet(self, ['--analyzer', './mine.mjs', '--skip', 'assign', '--jobs', jobs])
      expect([result.stderr, places(result)]).toEqual(['', ['a/a.go:4 unchecked', 'b/b.go:4 unchecked']])
    }
  })

  test('shares universe and basicTypes with its helpers, whose edits no cache hides', () => {
    const helper = (name) => `import { basicTypes, universe } from '@gotc/types'
      export const matches = (type) => type === basicTypes.${name} && type === universe.lookup('${name}').type`
    const self = project({
      'a.go': 'package a\nvar A int\nvar B string\n',
      'helper.mjs': helper('int'),
      'mine.mjs': `import { matches } from './helper.mjs'
        export const mine = { name: 'mine', doc: '', run({ info, report }) {
          for (const [name, object] of info.defs) if (matches(object.type)) report(name, 'found')
        } }`,
    })
    const run = () => places(vet(self, ['--analyzer', 'mine.mjs'], { env: { GOTC_CACHE: join(self.home, 'cache') } }))
    expect(run()).toEqual(['a.go:2 mine'])
    self.write({ 'helper.mjs': helper('string') })
    expect(run()).toEqual(['a.go:3 mine'])
  })

  test('names one that throws, and the others go on', () => {
    const self = project({
      'a.go': DROPS,
      'bad.mjs': "export default { name: 'bad', run() { throw new Error('oops') } }",
    })
    const result = vet(self, ['--analyzer', 'bad.mjs'])
    expect([result.status, places(result)]).toEqual([2, ['a.go:5 assign']])
    expect(result.stderr).toContain('analyzer bad failed on package m: oops')
  })

  test.each([
    [undefined, 'no such file'],
    ['export const x = 1', 'exports no analyzer'],
    ['export default {', 'Unexpected end'],
    ["export default { name: 'printf', run() {} }", 'two analyzers are named printf'],
  ])('refuses %j in one line', (text, words) => {
    const { status, stderr } = vet(project({ 'a.go': DROPS, ...(text && { 'x.mjs': text }) }), ['--analyzer', 'x.mjs'])
    expect(status).toBe(2)
    expect(stderr).toMatch(new RegExp(`^gotc: cannot use the analyzer in .*x.mjs: .*${words}.*\n$`))
  })
})

describe('--fix', () => {
  const BEFORE = '\ufeffpackage a\r\n// é😀\r\nfunc _(x int) {\r\n\tx = x\r\n\t_ = x << 64\r\n}\r\n'
  const AFTER = BEFORE.replace('\tx = x\r\n', '')
  const read = (self, name) => readFileSync(join(self.dir, name), 'utf8')

  test('changes nothing else, keeps modes and links, and reports what is left at its new place', () => {
    const generated = `// Code generated by hand. DO NOT EDIT.\n${BEFORE.slice(1)}`
    const self = project({ 'real.txt': BEFORE, 'a_test.go': 'package a\n', 'g/g.go': generated })
    symlinkSync('real.txt', join(self.dir, 'a.go'))
    chmodSync(join(self.dir, 'real.txt'), 0o640)
    const result = vet(self, ['--fix'])
    expect(result.stderr).toBe('gotc: applied 1 fix to a.go\n')
    expect(places(result)).toEqual(['a.go:4 shift', 'g/g.go:5 assign', 'g/g.go:6 shift'])
    expect([read(self, 'real.txt'), read(self, 'g/g.go')]).toEqual([AFTER, generated])
    expect(lstatSync(join(self.dir, 'a.go')).isSymbolicLink()).toBe(true)
    expect(statSync(join(self.dir, 'real.txt')).mode & 0o777).toBe(0o640)
  })

  test('leaves the file whole if the disk fills up', () => {
    const self = project({
      'a.go': BEFORE,
      'full.cjs': `const fs = require('node:fs')
        fs.writeFileSync = (file, text) => { fs.writeSync(file, text.slice(0, 5)); throw new Error('no space left') }`,
    })
    const result = vet(self, ['--fix'], { env: { NODE_OPTIONS: '--require ./full.cjs' } })
    expect(result).toMatchObject({ status: 2, stderr: 'gotc: a.go was left as it is: no space left\n' })
    expect([read(self, 'a.go'), readdirSync(self.dir).sort()]).toEqual([BEFORE, ['a.go', 'full.cjs', 'go.mod']])
  })

  test.each([
    [
      'would not parse',
      "report(file, '', { fixes: [{ message: '', edits: [{ pos: 1, end: 2, text: '' }] }] })",
      BEFORE,
    ],
    ['has changed', "fs.writeFileSync(file.fileName, 'package saved')", 'package saved'],
    ['read-only|EACCES', 'fs.chmodSync(file.fileName, 0o444)', BEFORE],
  ])('does not touch a file: %s', (words, action, content) => {
    const mine = `import fs from 'node:fs'; export default { name: 'mine', run({ files: [file], report }) { ${action} } }`
    const self = project({ 'a.go': BEFORE, 'mine.mjs': mine })
    const { status, stderr } = vet(self, ['--fix', '--analyzer', 'mine.mjs'])
    expect([status, read(self, 'a.go')]).toEqual([2, content])
    expect(stderr).toMatch(new RegExp(words))
  })
})
