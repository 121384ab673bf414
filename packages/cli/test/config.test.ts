import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseConfig } from '@gotc/config'
import { analyzers } from '@gotc/vet'
import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { configSchema } from '../../../tools/config-schema/schema'
import { places, project, vet } from './support/project'

const ASSIGNS = (name) => `package ${name}\nfunc _(x int) { x = x }\n`
const config = (value) => ({ 'gotc.json': JSON.stringify(value) })

test('the schema is that of the analyzers; `pnpm schema` writes it', () => {
  const schema = JSON.parse(readFileSync(new URL('../gotc.schema.json', import.meta.url), 'utf8'))
  expect(schema).toEqual(configSchema(analyzers))
  const validate = new Ajv({ strict: false }).compile(schema)
  const manual = readFileSync(new URL('../../../docs/configuration.md', import.meta.url), 'utf8')
  const example = /```json\n(.*?)```/s.exec(manual)[1]
  expect([validate(JSON.parse(example)), validate.errors]).toEqual([true, null])
  expect(vet(project({ 'a.go': 'package a\n', 'gotc.json': example }))).toEqual({ status: 0, stdout: '', stderr: '' })
  expect(validate({ analyzers: { printf: { funcs: 'Logf' } } })).toBe(false)
})

test('reads what the first release read', () => {
  const sample = readFileSync(new URL('samples/first-gotc.jsonc', import.meta.url))
  expect(parseConfig(sample, { dir: '/m', analyzers })).toMatchObject({
    problems: [],
    config: {
      tags: ['integration', 'e2e'],
      exclude: { dir: '/m', patterns: ['third_party', '*.pb.go', '/gen', 'api/**/mocks'] },
      disabled: ['unreachable', 'unchecked'],
      analysis: {
        nolint: true,
        options: {
          printf: { funcs: ['(*example.com/m/log.Logger).Warnf'] },
          unusedresult: { funcs: ['example.com/m.Pure'], stringMethods: ['Name'] },
          params: { most: 3 },
        },
      },
    },
  })
})

test('chooses analyzers and options, from a folder below and in every thread; flags override it', () => {
  const self = project({
    ...config({ nolint: true, analyzers: { assign: false, printf: { funcs: ['Logf'] } } }),
    'x/a/a.go': ASSIGNS('a'),
    'x/b/b.go': 'package b\nfunc Logf(string, ...any) {}\nfunc _() {\nLogf("%d")\nLogf("%d") //nolint:govet\n}\n',
  })
  for (const jobs of ['1', '2']) expect(places(vet(self, ['-C', 'x', '--jobs', jobs]))).toEqual(['x/b/b.go:4 printf'])
  expect(places(vet(self, ['--only', 'assign,printf']))).toEqual(['x/a/a.go:2 assign', 'x/b/b.go:4 printf'])
  expect(places(vet(self, ['--skip', 'printf']))).toEqual([])
  expect(places(vet(self, ['--no-config']))).toEqual(['x/a/a.go:2 assign'])
  self.write({ 'x/ci.json': '{"exclude": ["/a"]}' })
  expect(vet(self, ['-C', 'x', '--config', 'ci.json']).status).toBe(0)
  expect(vet(self, ['--config', 'ci.json'])).toMatchObject({
    status: 2,
    stderr: 'gotc: cannot read ci.json: no such file\n',
  })
})

test('gives tags and paths to check too, but hides no error of a package that is checked', () => {
  const self = project({
    ...config({ tags: ['e2e'], exclude: ['old', '*.pb.go'] }),
    'a/e2e.go': '//go:build e2e\npackage a\nvar _ = tagged\n',
    'b/b.pb.go': ASSIGNS('b'),
    'c/c.pb.go': 'package c\nvar _ = generated\n',
    'old/o.go': 'package o\nvar _ = old\n',
  })
  const undefinedNames = (...args) => self.run(args).stdout.match(/(?<=undefined: )\w+|self-assignment/g)
  expect(undefinedNames('check')).toEqual(['tagged', 'generated'])
  expect(undefinedNames('vet', '--fix')).toEqual(['tagged', 'generated'])
  expect(readFileSync(join(self.dir, 'b/b.pb.go'), 'utf8')).toBe(ASSIGNS('b'))
  expect(undefinedNames('check', '--tags', 'other')).toEqual(['generated'])
  expect(undefinedNames('check', './old')).toEqual(['old'])
})

test('with --all-modules, each module has the nearest', () => {
  const self = project({
    ...config({ exclude: ['examples'], analyzers: { assign: false } }),
    ...Object.fromEntries(
      ['examples', 'plain', 'strict'].flatMap((name) => [
        [`${name}/go.mod`, `module ${name}\n`],
        [`${name}/a.go`, ASSIGNS('a')],
      ]),
    ),
    'strict/gotc.json': '{}',
    'examples/gotc.json': '{}',
  })
  expect(places(vet(self, ['--all-modules']))).toEqual(['strict/a.go:2 assign'])
})

test('names each thing that is wrong, and checks nothing', () => {
  const self = project({ 'a.go': ASSIGNS('a'), 'gotc.json': '\ufeff{\r\n  "tag": [], // é\r\n  "nolint": 1,\r\n}' })
  expect(self.run(['check'])).toEqual({
    status: 2,
    stdout: '',
    stderr: `gotc: gotc.json:2:3: unknown key "tag"; did you mean "tags"?
gotc: gotc.json:3:13: "nolint" must be true or false
gotc: nothing was checked, as gotc.json has 2 problems\n`,
  })
})

test("names a user's analyzers, and checks their options when they are loaded", () => {
  const self = project({
    'a.go': 'package a\n//gotc:ignore mine why\nvar A int\nvar B int\n',
    'mine.mjs': `export default { name: 'mine', options: { word: { doc: '', default: 'a' } },
      run({ files, options, report }) { for (const decl of files[0].decls) report(decl, options.word) } }`,
  })
  expect(self.run(['vet']).stdout).toBe('a.go:2:1: //gotc:ignore: no analyzer is named mine\n')
  self.write(config({ customAnalyzers: { mine: { word: 'b' } } }))
  expect(self.run(['vet']).status).toBe(0)
  expect(self.run(['vet', '--analyzer', 'mine.mjs']).stdout).toBe('a.go:4:1: b\n')
  self.write(config({ customAnalyzers: { mine: { word: 1 } } }))
  expect(self.run(['vet', '--analyzer', 'mine.mjs']).stderr).toContain('gotc.json:1:36: "word" must be a string')
})

test('an ignore is needed if only the tests make it so, and is not judged if its analyzer is skipped', () => {
  const self = project({
    'a.go':
      'package a\nimport "fmt"\ntype T int\nvar _ = fmt.Sprintf("%s", T(0)) //gotc:ignore printf why\nvar _ int //gotc:ignore shift why\n',
    'a_test.go': 'package a\nfunc (T) String() string { return "" }\n',
  })
  expect(places(vet(self))).toEqual(['a.go:5 ignore'])
  expect(places(vet(self, ['--skip', 'shift']))).toEqual([])
})

test('the cache follows it, and answers without the checker or the reader', () => {
  const self = project({ 'a/a.go': 'package a\nfunc Logf(string, ...any) {}\nfunc _() { Logf("%d") } //nolint\n' })
  const cache = { GOTC_CACHE: join(self.home, 'cache') }
  const options = { printf: { funcs: ['Logf'] } }
  const steps = [
    [{}, 0],
    [{ analyzers: options }, 1],
    [{ analyzers: options, nolint: true }, 0],
    [{ analyzers: options, exclude: ['a.go'] }, 0],
    [{ analyzers: options }, 1],
  ]
  for (const [value, status] of steps) {
    self.write(config(value))
    expect([value, vet(self, [], { env: cache }).status]).toEqual([value, status])
  }
  for (const bundle of ['core.js', 'config.js'])
    vet(self, [], { env: { ...cache, ...self.beforeReading(bundle, 'note(path)') } })
  expect(self.notes()).toEqual([])
})

test('--watch follows it as it comes, breaks and goes', async () => {
  const self = project({ 'a/a.go': ASSIGNS('a') })
  const { output } = self.start(['vet', '--watch', '-C', 'a'])
  const step = async (change) => {
    Object.assign(output, { stdout: '', stderr: '' })
    change()
    await expect.poll(() => output.stderr, { timeout: 30_000 }).toContain('Watching')
    return output.stdout + output.stderr
  }
  expect(await step(() => {})).toContain('self-assignment')
  expect(await step(() => self.write(config({ analyzers: { assign: false } })))).not.toContain('self-assignment')
  expect(await step(() => self.write({ 'gotc.json': '{' }))).toContain('gotc.json:1:2: expected }')
  expect(await step(() => rmSync(join(self.dir, 'gotc.json')))).toContain('self-assignment')
})
