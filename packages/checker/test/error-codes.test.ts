// Runs the examples of docs/error-codes.md, and holds its list against the codes in the source.
import { readdirSync, readFileSync } from 'node:fs'
import { verify } from '@gotc/checker'
import { load, memoryFileSystem } from '@gotc/loader'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const quotedNames = (text) => [...text.matchAll(/'([A-Z]\w+)'/g)].map(([, name]) => name)

const rows = [...read('../../../docs/error-codes.md').matchAll(/^\| `(\w+)` \| .* \| `(.*)` \|$/gm)].map(
  ([, code, example]) => ({ code, lines: example.replaceAll('\\|', '|').split('`<br>`') }),
)

const MODULE = { '/m/go.mod': 'module example.com/m\ngo 1.27\n', '/m/lib/internal/store/store.go': 'package store\n' }

/** Each package clause ends a file. */
function filesOf(lines) {
  const text = lines.filter((line) => !line.startsWith('--')).join('\n')
  return /^package /m.test(text) ? text.split(/(?<=^package .*)\n/m) : [`package p\n${text}`]
}

function codesFromLoading(lines) {
  const flag = (name) => lines.find((line) => line.startsWith(`--${name} `))?.split(' ')[1]
  const files = Object.fromEntries(filesOf(lines).map((text, index) => [`/m/file${index}.go`, `${text}\n`]))
  const { diagnostics } = load(['.'], {
    fileSystem: memoryFileSystem({ ...MODULE, ...files }),
    dir: '/m',
    env: { CGO_ENABLED: '1' },
    goVersion: flag('go-version'),
    experiments: flag('experiment')?.split(','),
  })
  return diagnostics.map(({ code }) => code)
}

function codesFromVerifying(lines) {
  const codes = []
  verify([parseFile('file.go', filesOf(lines)[0])], { onDiagnostic: ({ code }) => codes.push(code) })
  return codes
}

test.each(rows)('$code', ({ code, lines }) => {
  expect(code === 'Test' ? codesFromVerifying(lines) : codesFromLoading(lines)).toEqual([code])
})

test('the page lists each code that is in use, once', () => {
  const source = readdirSync(new URL('../src', import.meta.url), { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('codes.ts'))
    .map((path) => read(`../src/${path}`))
  const mentioned = new Set(source.flatMap(quotedNames))
  const ofChecker = quotedNames(read('../src/facts/codes.ts')).filter((code) => mentioned.has(code))
  const ofLoader = quotedNames(/readonly code:[^}]*/.exec(read('../../loader/src/checking/diagnostics.ts'))[0])
  expect(rows.map(({ code }) => code).sort()).toEqual([...ofChecker, ...ofLoader].sort())
})
