import { analyze, applyFixes } from '@gotc/analysis'
import { check } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { composites, hostport, sigchanyzer, stringintconv, timeformat } from '@gotc/vet'
import { expect, test } from 'vitest'

const importer = stdlibImporter()

function program(body) {
  const paths = ['fmt', 'net', 'os', 'os/signal', 'time'].filter((path) => body.includes(`${path.split('/').at(-1)}.`))
  const imports = paths.map((path) => `\t"${path}"\n`).join('')
  return `package a\n\nimport (\n${imports}\t"unsafe"\n)\n\ntype S string\n\nfunc _(n int, s string, _ unsafe.Pointer) {\n\t${body}\n}\n`
}

function checked(text) {
  const files = [parseFile('a.go', text)]
  const result = check('a', files, { importer })
  expect([...files[0].errors, ...result.diagnostics]).toEqual([])
  return { ...result, files }
}

// The code, and then what each of its fixes makes of it.
test.each([
  [composites, '_ = net.IPNet{nil, nil}', ['_ = net.IPNet{IP: nil, Mask: nil}']],
  [hostport, 'net.Dial("", fmt.Sprintf("%s:%d", s, n))', ['net.Dial("", net.JoinHostPort(s, fmt.Sprintf("%d", n)))']],
  [
    hostport,
    'net.Dial(fmt.Sprint(), fmt.Sprintf("%s:%d", s, 0x50))',
    ['net.Dial(fmt.Sprint(), net.JoinHostPort(s, "80"))'],
  ],
  [hostport, 'net.Dial("", fmt.Sprintf("%s:%s", s, s))', ['net.Dial("", net.JoinHostPort(s, s))']],
  [hostport, 'net.Dial("", fmt.Sprintf("%s:%d", net.IP{}, n))', []],
  [sigchanyzer, 'c := make(chan os.Signal); signal.Notify(c)', ['c := make(chan os.Signal, 1); signal.Notify(c)']],
  [sigchanyzer, 'var open func(int) chan os.Signal; signal.Notify(open(1))', []],
  [stringintconv, '_ = string(n + 1)', ['_ = fmt.Sprint(n + 1)', '_ = string(rune(n + 1))']],
  [stringintconv, '_ = S(n)', ['_ = S(fmt.Sprint(n))', '_ = S(rune(n))']],
  [stringintconv, '_ = string(time.Second)', ['_ = string(rune(time.Second))']],
  [stringintconv, 'const _ = string(65)', ['const _ = string(rune(65))']],
  [stringintconv, 'rune := 1; _ = string(rune)', ['rune := 1; _ = fmt.Sprint(rune)']],
  [timeformat, String.raw`time.Parse("\té 2006-02-01", s)`, [String.raw`time.Parse("\té 2006-01-02", s)`]],
])('fixes %#', (analyzer, before, after) => {
  const text = program(before)
  const { diagnostics, failures } = analyze([checked(text)], [analyzer])
  expect([diagnostics.length, failures]).toEqual([1, []])
  const fixed = diagnostics[0].fixes.map((fix) => applyFixes(text, [fix]).text)
  expect(fixed).toEqual(after.map(program))
  fixed.forEach(checked)
})
