import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { places, project, vet } from './support/project'

describe('--analyzer', () => {
  const DROPS = 'package a\nimport "os"\nfunc _(x int) {\n\tos.Remove("")\n\tx = x\n}\n'
  const example = readFileSync(new URL('../../../docs/examples/unchecked.ts', import.meta.url), 'utf8')

  test("gives it the command's own libraries in every thread, even if it has others installed", () => {
    const self = project({
      'a/a.go': DROPS,
      'b/b.go': DROPS,
      'mine.ts': example,
      'node_modules/@gotc/types/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/@gotc/types/index.js': 'export const errorType = {}, unalias = (type) => type',
    })
    for (const jobs of ['1', '2']) {
      const result = vet(self, ['--analyzer', './mine.ts', '--skip', 'assign', '--jobs', jobs])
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
    expect(stderr).toMatch(new RegExp(`^gotc: cannot use the analyzer in x.mjs: .*${words}.*\n$`))
  })

  test('reads TypeScript that imports more of it, and keeps its line numbers', () => {
    const self = project({
      'a.go': 'package a\n',
      'my lint/kinds.ts': "\ufeffexport enum Kind { One = 'one' }\r\nexport interface Shape {}",
      'my lint/words.ts': "export const word = 'word' satisfies string",
      'my lint/mine.ts': `import { Kind, Shape } from './kinds.js'
        import { word } from './words'
        export default { name: 'mine', run(_: Shape): void {
          throw new Error(Kind.One + word) } }`,
    })
    const { stderr } = vet(self, ['--analyzer', 'my lint/mine.ts'])
    expect(stderr).toMatch(/failed on package m: oneword\n.*mine\.ts:4:/s)
  })

  test('finds a package from the working folder, in every thread', () => {
    const analyzer = (name) => `{ name: '${name}', run({ files, report }) { report(files[0], 'found') } }`
    const self = project({
      'a/a.go': 'package a\n',
      'a/b/b.go': 'package b\n',
      'node_modules/@team/lint/package.json': '{ "exports": { ".": { "import": "./a.mjs" }, "./more": "./b.ts" } }',
      'node_modules/@team/lint/a.mjs': `export default ${analyzer('first')}`,
      'node_modules/@team/lint/b.ts': `export const second: object = ${analyzer('second')}`,
      'node_modules/b/index.js': `exports.__esModule = true; exports.default = ${analyzer('third')}`,
    })
    const flags = ['@team/lint', '@team/lint/more', 'b'].flatMap((name) => ['--analyzer', name])
    const result = vet(self, ['-C', 'a', '--jobs', '2', ...flags])
    const wanted = ['a/a.go', 'a/b/b.go'].flatMap((file) => ['first', 'second', 'third'].map((it) => `${file}:1 ${it}`))
    expect([result.stderr, places(result)]).toEqual(['', wanted])
  })

  test('passes on what it prints in workers, and ends though it leaves a timer', () => {
    const self = project({
      'a/a.go': 'package a\n',
      'b/b.go': 'package b\n',
      'mine.mjs': `setInterval(() => {}, 1000)
        export default { name: 'mine', run(pass) { console.log('out'); console.error(pass.package.path) } }`,
    })
    const { status, stdout, stderr } = self.run(['vet', '--analyzer', 'mine.mjs', '--jobs', '2'])
    expect([status, stdout, stderr.split('\n').sort()]).toEqual([0, 'out\nout\n', ['', 'm/a', 'm/b']])
  })
})
