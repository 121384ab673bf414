// Compares the findings of `gotc vet` with those of `go vet`, by analyzer and place. The wording is free.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Comparison, difference } from './comparison'
import type { Diagnostic } from './diagnostics'
import { GO_RELEASE, jsonLines, type Program } from './programs'

const ANALYZERS =
  'assign bools copylocks httpresponse lostcancel nilfunc printf shift structtag unmarshal unreachable unusedresult errorsas'.split(
    ' ',
  )
const TEST_FOLDERS =
  'assign bool copylock httpresponse lostcancel nilfunc print shift structtag unmarshal deadcode unused'.split(' ')

/** What `go vet -json` prints: findings by package and analyzer. */
type Report = Record<string, Record<string, { posn: string }[]>>

export function compareVet(comparison: Comparison, args: string[]): number {
  const patterns = args.length > 0 ? args : ['./...']
  const cwd = args.length > 0 ? comparison.cwd : layOutVetTests(comparison)
  const expected = [...new Set(findingsOfGo(comparison.go, patterns, cwd))]
  const found = new Set(findingsOfGotc(comparison.gotc, patterns, cwd))
  const lines = difference(expected, [...found])
  const missing = expected.filter((finding) => !found.has(finding)).length
  const extra = lines.length - missing
  if (lines.length > 0) comparison.show('vet', lines)
  console.log(`vet: ${expected.length} findings from go; ${missing} missing, ${extra} extra`)
  return lines.length === 0 ? 1 : (expected.length - missing) / (expected.length + extra)
}

function layOutVetTests({ goroot, scratch }: Comparison): string {
  for (const name of TEST_FOLDERS) {
    cpSync(join(goroot, 'src/cmd/vet/testdata', name), join(scratch, name), { recursive: true })
  }
  writeFileSync(join(scratch, 'go.mod'), `module m\n\ngo ${GO_RELEASE}\n`)
  return scratch
}

function findingsOfGo(go: Program, patterns: string[], cwd: string): string[] {
  const output = go(['vet', '-json', ...ANALYZERS.map((name) => `-${name}`), ...patterns], { cwd }).stdout
  return (output.match(/^\{$.*?^\}$/gms) ?? [])
    .map((text): Report => JSON.parse(text))
    .flatMap((report) => Object.values(report))
    .flatMap((byAnalyzer) => Object.entries(byAnalyzer))
    .flatMap(([analyzer, findings]) => findings.map(({ posn }) => `${posn}: ${analyzer}`))
}

function findingsOfGotc(gotc: Program, patterns: string[], cwd: string): string[] {
  const { status, stdout, stderr } = gotc(['vet', '--format', 'json', ...patterns], { cwd })
  if (status !== 0 && status !== 1) throw new Error(`gotc vet gave no answer: ${stderr}`)
  return jsonLines<Diagnostic>(stdout)
    .filter(({ code }) => ANALYZERS.includes(code))
    .map(({ file, line, column, code }) => `${file}:${line}${column > 0 ? `:${column}` : ''}: ${code}`)
}
