import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { excerpt } from '../src/output/excerpt'
import { GOTC, project } from './support/project'

function underline(source, span, room = 40) {
  const pos = source.indexOf(span)
  const { text, start, length } = excerpt(source, pos, pos + span.length, room)
  return [text, ' '.repeat(start) + '^'.repeat(length)]
}

test('the underline allows for tabs, wide characters and escapes', () => {
  expect(underline('a\r\n\t"世界\x1b" + bad\r\nb', 'bad')).toEqual(['    "世界\\x1b" + bad', `${' '.repeat(17)}^^^`])
})

test('a span of several lines is underlined to the end of its first', () => {
  expect(underline('x = f(a,\nb)', 'f(a,\nb)')).toEqual(['x = f(a,', '    ^^^^'])
})

test('a long line is cut around the span', () => {
  const source = `${'a'.repeat(1e6)} bad ${'b'.repeat(1e6)}`
  expect(underline(source, 'bad', 20)).toEqual(['…aaaaaaaa bad bbbbb…', '          ^^^'])
})

// The `script` of util-linux gives a command a terminal.
const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '')

describe.runIf(hasScript)('on a terminal', () => {
  function screen(files, env) {
    const { dir, environment } = project(files)
    const command = `'${process.execPath}' '${GOTC}' check 2>&1`
    const options = { cwd: dir, env: environment({ TERM: 'xterm', ...env }), encoding: 'utf8' }
    const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], options)
    return stdout.replaceAll('\r\n', '\n').replace(/\d+\.\d\d s/, 'TIME')
  }
  const files = { 'a.go': 'package p\n\nvar count int\nvar count int\nvar _ = cuont\n' }

  test('diagnostics come with their source, notes, hints and a summary', () => {
    expect(screen(files, { NO_COLOR: '1' })).toContain(
      `a.go:4:5: count redeclared in this block [DuplicateDecl]
    4 | var count int
      |     ^^^^^
      note: a.go:3:5: other declaration of count
    3 | var count int
      |     ^^^^^

a.go:5:9: undefined: cuont [UndeclaredName]
    5 | var _ = cuont
      |         ^^^^^
      hint: did you mean count?

2 problems in 1 file (1 package, 1 file, TIME)
`,
    )
  })

  test('there is colour', () => {
    expect(screen(files, {})).toContain('\x1b[1;31m^^^^^\x1b[0m')
  })
})
