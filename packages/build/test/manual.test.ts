// Runs the examples of docs/build.md, and holds its list against the codes in the source.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { check } from './modules'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

const rows = [...read('../../../docs/build.md').matchAll(/^\| `(\w+)` \| .* \| `(.*)` \|$/gm)].map(
  ([, code, example]) => [code, example.split('`<br>`')],
)

function downloaded(name, requirements, imports) {
  const goMod = `module example.com/${name}\ngo 1.24\n${requirements}`
  return {
    [`_cache/cache/download/example.com/${name}/@v/v1.0.0.mod`]: goMod,
    [`_cache/cache/download/example.com/${name}/@v/v1.0.0.ziphash`]: 'h1:right',
    [`_cache/example.com/${name}@v1.0.0/go.mod`]: goMod,
    [`_cache/example.com/${name}@v1.0.0/a.go`]: `package ${name}\n${imports}`,
  }
}

test.each(rows)('%s', (code, lines) => {
  const files = { 'p.go': '', 'go.mod': 'module example.com/m\n' }
  const env = {}
  for (const line of lines) {
    const [, variable, value] = /^([A-Z_]+)=(.*)/.exec(line) ?? []
    const [, file = 'p.go', text = line] = /^(\S+\.\w+): (.*)/.exec(line) ?? []
    if (variable) env[variable] = value
    else files[file] = `${files[file] ?? ''}${text}\n`
  }
  if (!files['p.go'].startsWith('package')) files['p.go'] = `package p\n${files['p.go']}`
  if (!files['go.mod'].includes('\ngo ')) files['go.mod'] += 'go 1.27\n'
  const lib = downloaded('lib', 'require example.com/base v1.0.0', 'import _ "example.com/base"')
  const { diagnostics, failures } = check({ ...files, ...lib, ...downloaded('base', '', '') }, env, {
    tests: code === 'InvalidTestFunction',
  })
  expect(failures).toEqual([])
  expect(diagnostics.map((it) => it.code)).toContain(code)
})

test('every code is there once', () => {
  const codes = read('../src/support/refusal.ts').match(/(?<=^ {2}\| ')\w+/gm)
  expect(rows.map(([code]) => code).sort()).toEqual(codes.sort())
})
