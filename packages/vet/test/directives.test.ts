import { analyze } from '@gotc/analysis'
import { check } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { buildtag, directive, stdversion } from '@gotc/vet'
import { expect, test } from 'vitest'

/** A `want` comment would be part of the directive. */
function found(analyzer, text, { ignored, goVersion } = {}) {
  const files = [parseFile('a.go', ignored ? 'package a' : text)]
  const unit = { ...check('a', files, { goVersion, importer: stdlibImporter() }), files }
  const { diagnostics, failures } = analyze(
    [{ ...unit, ignoredFiles: ignored && [{ fileName: ignored, text }] }],
    [analyzer],
  )
  expect(failures).toEqual([])
  return diagnostics.map(({ line, message }) => `${line}: ${message}`).join('; ')
}

test.each([
  ['//go:build a && (b || !c)\n// +build a\n// +build b !c\n', ''],
  ['//go:build !(a || b)\n// +build !a,!b\n', ''],
  ['//go:build a && b\n// +build b,a\n', '2: +build lines do not match //go:build condition'],
  ['//go:build a && (b || c && (d || e))\n// +build a\n', '1: expression too complex for // +build lines'],
  ['//go:build a\n// +build b', '2: misplaced +build comment'],
  ['/* c */\n// +build a\n', '2: misplaced +build comment'],
  ['/*\n//go:build a\n*/', '2: misplaced //go:build comment'],
  ['// Licence\n\n//go:build a\n//go:build b', '4: unexpected extra //go:build line'],
  ['//go:build a,b', '1: invalid syntax at ,'],
  ['//go:build (a &&', '1: missing close paren'],
  ['//go:build go1.21 || !go121', '1: invalid go version "go121" in build constraint'],
  ['// +build go1.21.3\n', '1: invalid go version "go1.21.3" in build constraint'],
  ['// +builds\n', '1: possible malformed +build comment'],
  ['// +build !!a\n', '1: invalid double negative in build constraint: !!a'],
  ['// +build a,b-c\n', '1: invalid non-alphanumeric build constraint: a,b-c'],
  ['// +build -,+\n', '1: invalid non-alphanumeric build constraint: -,+'],
])('buildtag: %j', (head, wanted) => {
  expect(found(buildtag, `${head}\npackage a`)).toBe(wanted)
  expect(found(buildtag, `${head}\npackage a`, { ignored: 'b.go' })).toBe(wanted)
  expect(found(buildtag, `${head}\nint x;`, { ignored: 'b.c' })).toBe(wanted)
})

test('only in Go are comments below the first code examined', () => {
  const text = 'package a\n//go:build a'
  expect(found(buildtag, text, { ignored: 'b.go' })).toBe('2: misplaced //go:build comment')
  expect(found(buildtag, text, { ignored: 'b.s' })).toBe('')
  expect(found(buildtag, `${text}\nfunc (`, { ignored: 'b.go' })).toBe('')
})

test.each([
  ['//go:generate\u00a0x\npackage a', "1: invalid space '\\u00a0' in //go:generate directive"],
  ['//go:generate x\u00a0y\r\npackage a', ''],
  ['//go:debug a=1\npackage main', ''],
  ['//go:debug a=1\npackage a', '1: //go:debug directive only valid in package main or test'],
])('directive in an ignored file: %j', (text, wanted) => {
  expect(found(directive, text, { ignored: 'b.go' })).toBe(wanted)
})

test.each([
  ['go1.20', ''],
  ['go1.21', '1: slices.Concat requires go1.22 or later (module is go1.21)'],
  ['go1.21.3', '1: slices.Concat requires go1.22 or later (file is go1.21)'],
  ['go1.22', ''],
])('stdversion in a module of %s', (goVersion, wanted) => {
  expect(found(stdversion, 'package a; import "slices"; var _ = slices.Concat[[]int]', { goVersion })).toBe(wanted)
})
