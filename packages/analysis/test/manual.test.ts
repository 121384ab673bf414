import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { testAnalyzer } from '@gotc/analysis'
import { stdlibImporter } from '@gotc/stdlib'
import ts from 'typescript'
import { expect, test } from 'vitest'
import unchecked from '../../../docs/examples/unchecked'

const locate = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url))
const read = (path) => readFileSync(locate(`docs/${path}`), 'utf8')
const manual = read('writing-an-analyzer.md')

test('the manual shows the example as it is', () => {
  expect(manual).toContain(`\`\`\`ts\n${read('examples/unchecked.ts')}\`\`\``)
})

test('the example type-checks under strict', () => {
  const config = JSON.parse(readFileSync(locate('tsconfig.json'), 'utf8'))
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, locate(''))
  const path = locate('docs/examples/unchecked.ts')
  const program = ts.createProgram([path], { ...options, strict: true, types: [] })
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(path))
  expect(diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])
})

test('the example finds unchecked errors, and its fixes compile', () => {
  const source = `package a
import ("fmt"; "os")
func f() {
	os.Remove("x") // want "os.Remove is not checked"
	os.Open("x") // want "os.Open"
	_ = os.Remove("x")
	fmt.Println()
	os.Getpid()
	f()
}`
  const options = { importer: stdlibImporter() }
  const fixed = testAnalyzer(unchecked, { 'a/a.go': source }, options).fixed['a/a.go']
  expect(fixed).toContain('_, _ = os.Open')
  expect(testAnalyzer(unchecked, { 'a/a.go': fixed.replaceAll('want', '') }, options).diagnostics).toEqual([])
})

test("the manual's analyzer with facts works", () => {
  const [code] = /^const deprecated.*?^}$/ms.exec(manual)
  const deprecated = new Function(`${ts.transpile(code, { target: ts.ScriptTarget.ESNext })}; return deprecated`)()
  const { diagnostics } = testAnalyzer(deprecated, {
    'b/b.go': 'package b\nimport "a"\nvar _, _ = a.Old, a.New // want "Deprecated: use New"',
    'a/a.go': 'package a\n// Deprecated: use New.\nfunc Old() {}\nfunc New() {}',
  })
  expect(diagnostics).toHaveLength(1)
})
