import { testAnalyzer } from '@gotc/analysis'
import { asmdecl, framepointer } from '@gotc/vet'
import { expect, test } from 'vitest'

const assemble = (analyzer, declarations, assembly, options, name = 'a/a.s') =>
  testAnalyzer(analyzer, { 'a/a.go': `package a\n${declarations}`, [name]: assembly }, options).diagnostics

test.each([
  ['386', 'MOVL x+0(FP), AX', 'int64 is 8-byte value containing x_lo.0.FP. and x_hi.4.FP.'],
  ['386', 'MOVL 4(SP), AX', 'should be x_lo.0'],
  ['arm', 'MOVH x_hi+4(FP), R0', 'half int64 is 4-byte value'],
  ['arm64', 'MOVD 16(RSP), R0', 'should be x.0'],
  ['loong64', 'MOVW x+0(FP), R4', 'invalid MOVW'],
  ['mips', 'MOVW x_lo+0(FP), R1', 'expected x_lo.4'],
  ['mipsle', 'MOVW x_hi+0(FP), R1', 'expected x_hi.4'],
  ['mips64', 'MOVV 16(R29), R1', 'should be x.0'],
  ['mips64le', 'MOVF x+0(FP), F0', 'invalid MOVF'],
  ['ppc64', 'MOVWZ x+0(FP), R3', 'invalid MOVWZ'],
  ['ppc64le', 'MOVD 24(R1), R3', 'beyond argument frame'],
  ['riscv64', 'MOV 16(SP), X10', 'should be x.0'],
  ['s390x', 'FMOVS x+0(FP), F0', 'invalid FMOVS'],
  ['wasm', 'I64Load 8(SP)', 'should be x.0'],
])('asmdecl on %s: %s', (goarch, line, wanted) => {
  const assembly = `TEXT ·f(SB),0,$0-8\n${line} // want "^.${goarch}. f: .*${wanted}"`
  expect(assemble(asmdecl, 'func f(x int64)', assembly, { goarch })).toHaveLength(1)
})

test("a file's name, and then a +build line, give its architecture", () => {
  const header = 'TEXT ·f(SB),0,$0-8 // want "arm.*expected ....-4"'
  expect(assemble(asmdecl, 'func f(x int)', header, {}, 'a/a_arm.s')).toHaveLength(1)
  expect(assemble(asmdecl, 'func f(x int)', `// +build linux arm\n\n${header}`)).toHaveLength(1)
})

test('framepointer knows arm64, and only the systems that keep a frame pointer', () => {
  const assembly = 'TEXT ·f(SB),0,$0\nBEQ x\nLDP (R1), (R29, R30)'
  expect(assemble(framepointer, '', `${assembly} // want "clobbered"`, { goarch: 'arm64' })).toHaveLength(1)
  expect(assemble(framepointer, '', assembly, { goarch: 'arm64', goos: 'windows' })).toEqual([])
})

test.each([
  ['LDAXP (R1), ( g, R29 )', 1],
  ['STP (R1, R2), (R29, R3)', 0],
  ['B.EQ x\nMOVD $0, R29', 1],
  ['B x\nMOVD $0, R29', 0],
])('framepointer on arm64: %j', (code, count) => {
  const assembly = `TEXT ·f(SB),0,$0\n${code}${' // want "clobbered"'.repeat(count)}`
  expect(assemble(framepointer, '', assembly, { goarch: 'arm64' })).toHaveLength(count)
})

test('an argument with too many parts to name has only its size checked', () => {
  const assembly = 'TEXT ·f(SB),0,$0-8 // want "expected ....-1099511627776"\nMOVB x_9999999+9999999(FP), AX'
  expect(assemble(asmdecl, 'func f(x [1 << 20][1 << 20]byte)', assembly)).toHaveLength(1)
})

test.each([
  'a',
  '1',
  ' ',
  ', ',
  '·',
  'TEXT ',
  '(SB)',
  '(FP)',
  'x+0(FP)',
  '<ABI',
  '//',
  '// +build ',
  ',(R1',
  'F',
  '\n',
])('long runs of %j take no long time', (piece) => {
  const long = piece.repeat(200_000 / piece.length)
  const start = 'TEXT ·f(SB),0,$0-8\n'
  const assembly = `${long}\n${start}${long}!\n${start}MOVQ x+0(FP)${long}\n${start}TEXT g<>(SB),${long}\nTEXT ·${long}<>(SB)`
  const files = { 'a/a.go': 'package a\nfunc f(x int)', 'a/a.s': assembly }
  for (const analyzer of [asmdecl, framepointer]) {
    const silent = { ...analyzer, run: (pass) => analyzer.run({ ...pass, report() {} }) }
    expect(testAnalyzer(silent, files, { goarch: analyzer === asmdecl ? 'amd64' : 'arm64' }).diagnostics).toEqual([])
  }
})
