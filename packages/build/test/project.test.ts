import { buildRules } from '@gotc/build'
import { checkOnce } from '@gotc/project'
import { expect, test } from 'vitest'
import { check, GO_MOD, hostOf, marksOf } from './modules'

test('finds what no importer uses, in as many dependencies as would be checked lazily', async () => {
  const paths = Array.from({ length: 25 }, (_, index) => `example.com/lib/p${index}`)
  const host = hostOf({
    'go.mod': `${GO_MOD}require example.com/lib v1.0.0\n`,
    'p.go': `package p\n${paths.map((path) => `import _ "${path}"\n`).join('')}`,
    'vendor/modules.txt': `# example.com/lib v1.0.0\n## explicit; go 1.27\n${paths.join('\n')}\n`,
    ...Object.fromEntries(paths.map((path) => [`vendor/${path}/a.go`, 'package a\n'])),
    'vendor/example.com/lib/p7/a.go': 'package a\ntype unused absent\nfunc f() { var n int }\n',
  })
  expect((await checkOnce(host)).report.findings).toEqual([])
  expect(marksOf((await checkOnce({ ...host, buildRules })).report.findings)).toEqual([
    'vendor/example.com/lib/p7/a.go:2: UndeclaredName',
    'vendor/example.com/lib/p7/a.go:3: UnusedVar',
  ])
})

test('the rules apply to the bodies of tests only if tests are wanted', () => {
  const files = { 'p.go': 'package p', 'p_test.go': 'package p_test\nimport _ "embed"\n//go:embed x\nvar s string' }
  expect(check(files).diagnostics).toEqual([])
  expect(marksOf(check(files, {}, { tests: true }).diagnostics)).toEqual(['p_test.go:3: EmbedNoMatch'])
})
