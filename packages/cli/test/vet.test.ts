import { join } from 'node:path'
import { analyzers } from '@gotc/vet'
import { describe, expect, test } from 'vitest'
import { places, project, vet } from './support/project'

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

  test('lists every analyzer in its help', () => {
    const { stdout } = project({}).run(['help', 'vet'])
    expect(analyzers.filter(({ name }) => !stdout.includes(`\n  ${name}  `))).toEqual([])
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
